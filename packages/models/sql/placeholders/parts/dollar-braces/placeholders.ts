import type { Site } from '../../../shared/site.js'
import type { Placeholder } from '../../common/placeholders.js'
import { isAmongPairs, isNamePart } from '../../common/position.js'
import { base, type Token } from './$layer.js'

export class Parser extends base.Parser {
  /** `x[$1:name]` is a slice. */
  filteredParameterEnd(site: Site): number {
    const { input, start, end, $reread } = site
    const isFiltered = $reread
      ? $reread.text.includes(':')
      : !isAmongPairs(site, ({ type }) => type === 'FILTERED_PARAMETER')
    return isFiltered && !isNamePart(input[end]) ? end : input.indexOf(':', start)
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    if (token.type === 'FILTERED_PARAMETER') return this.whole(token, token.text.slice(1, token.text.indexOf(':')))
    return token.type === 'DOLLAR_PLACEHOLDER' ? this.bracketed(token) : super.within(token)
  }

  /** A name ends before MyBatis's options and pg-promise's filters. */
  bracketed({ text, start }: Token): Placeholder[] {
    return [...text.matchAll(/[$#](\{[^}]*\}|[<(].*)/g)].map(({ 0: whole, index }) => ({
      name: whole
        .slice(2, -1)
        .split(/[,:^~#]/)[0]!
        .trim(),
      start: start + index,
      end: start + index + whole.length,
    }))
  }
}
