import type { Site } from '../../shared/site.js'
import type { Placeholder } from '../common/placeholders.js'
import { isNamePart, startsValue } from '../common/position.js'
import { base, type Token } from './$layer.js'

const PLACEHOLDER = /(?<!%)%(\([\w.\x80-\uffff-]+\))?s(?![\w$\x80-\uffff])/y

export class Parser extends base.Parser {
  /** After a value, the sign is an operator. */
  percentPlaceholderEnd(site: Site): number {
    const { input, start, end, $reread } = site
    const isPlaceholder = $reread ? $reread.text !== '%' : startsValue(site)
    return isPlaceholder && !isNamePart(input[end]) ? end : start + 1
  }

  override operatorEndAtPlaceholder(site: Site): number {
    const last = (PLACEHOLDER.lastIndex = site.end - 1)
    return last > site.start && PLACEHOLDER.test(site.input) ? last : super.operatorEndAtPlaceholder(site)
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    return token.type === 'PERCENT_PLACEHOLDER' ? this.whole(token, token.text.slice(2, -2)) : super.within(token)
  }
}
