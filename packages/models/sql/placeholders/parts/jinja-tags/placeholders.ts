import type { Site } from '../../../shared/site.js'
import type { Placeholder } from '../../common/placeholders.js'
import { isNamePart, leadsToValue } from '../../common/position.js'
import { base, type Token } from './$layer.js'
import { endOfCode, opensMap } from './template.js'

export class Parser extends base.Parser {
  /** The token takes in the letters and the templates that touch it, as in `stg_{{ a }}_{{ b }}`. */
  jinjaPlaceholderEnd(site: Site): number | string {
    const { input, start } = site
    let at = site.end - '{{'.length
    const word = input.slice(start, at)
    if (leadsToValue(word) || word.toLowerCase() === 'map') return at
    if (!word && opensMap(site)) return start + 1
    while (input.startsWith('{{', at)) {
      if ((at = endOfCode(input, at + '{{'.length, '}}')) < 0) return 'This {{ has no closing }}'
      while (isNamePart(input[at])) at++
    }
    return at
  }

  jinjaTagEnd(site: Site): number | string {
    if (opensMap(site)) return site.start + 1
    const end = endOfCode(site.input, site.end, '%}')
    return end < 0 ? 'This {% has no closing %}' : end
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    if (token.type !== 'JINJA_PLACEHOLDER') return super.within(token)
    const { text, start } = token
    const found: Placeholder[] = []
    for (let at = 0, end = 0; end >= 0 && (at = text.indexOf('{{', end)) >= 0;) {
      end = endOfCode(text, at + '{{'.length, '}}')
      const name = text
        .slice(at, end)
        .replace(/^\{\{[-+]?|[-+]?\}\}$/g, '')
        .trim()
      if (end >= 0) found.push({ name, start: start + at, end: start + end })
    }
    return found
  }
}
