import type { Placeholder } from '../../common/placeholders.js'
import { base, type Token } from './$layer.js'

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    return token.type === '"??"' ? this.whole(token, '') : super.within(token)
  }
}
