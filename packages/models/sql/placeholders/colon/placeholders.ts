import type { Site } from '../../shared/site.js'
import type { Placeholder } from '../common/placeholders.js'
import { isNamePart, startsBound, startsValue } from '../common/position.js'
import { base, type Token } from './$layer.js'

export class Parser extends base.Parser {
  /** After a value, and in `x[:n]`, the colon is a token by itself. */
  colonPlaceholderEnd(site: Site): number {
    const isPlaceholder = site.$reread ? site.$reread.text !== ':' : startsValue(site) && !startsBound(site)
    return isPlaceholder ? site.end : site.start + 1
  }

  /** In `:a::int` and `:a:b`, the second colon starts something else. */
  colonNameEnd(site: Site): number {
    const next = site.input[site.end]
    return next === ':' || isNamePart(next) ? site.end - 1 : this.colonPlaceholderEnd(site)
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    const isOurs = token.type === 'COLON_PLACEHOLDER' || token.type === 'COLON_NAME_PLACEHOLDER'
    return isOurs ? this.whole(token, token.text.replaceAll(':', '')) : super.within(token)
  }
}
