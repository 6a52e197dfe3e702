import type { Placeholder } from '../../placeholders/common/placeholders.js'
import { isAmongPairs, isNamePart } from '../../placeholders/common/position.js'
import type { Lexeme, Site } from '../../shared/site.js'
import { base, type Token } from './$layer.js'

const VARIABLES = ['COLON_PLACEHOLDER', 'PSQL_STRING_VARIABLE', 'PSQL_NAME_VARIABLE']

export class Parser extends base.Parser {
  /** A variable may follow any word, as in `GRANT ALL ON SCHEMA :s`. Outside brackets, PostgreSQL has no use for a colon. */
  override colonPlaceholderEnd(site: Site): number {
    const end = super.colonPlaceholderEnd(site)
    if (end === site.end || site.$reread || isNamePart(site.input[site.start - 1])) return end
    let isAfterVariable = false
    const isOutside = ({ type, category }: Lexeme): boolean => {
      const isBeforeOne = isAfterVariable
      isAfterVariable = VARIABLES.includes(type)
      return isBeforeOne && category !== 'operator' && category !== 'punctuation'
    }
    return isAmongPairs(site, isOutside) ? end : site.end
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    const isOurs = token.type === 'PSQL_STRING_VARIABLE' || token.type === 'PSQL_NAME_VARIABLE'
    return isOurs ? this.whole(token, token.text.slice(2, -1)) : super.within(token)
  }
}
