import type { Placeholder } from '../../placeholders/common/placeholders.js'
import { base, type Token } from './$layer.js'

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    const isOurs = token.type === 'PSQL_STRING_VARIABLE' || token.type === 'PSQL_NAME_VARIABLE'
    return isOurs ? this.whole(token, token.text.slice(2, -1)) : super.within(token)
  }
}
