import type { Site } from '../../shared/site.js'
import type { Placeholder } from '../common/placeholders.js'
import { startsValue } from '../common/position.js'
import { base, type Token } from './$layer.js'

/** PostgreSQL's own operators that have a question mark. JDBC doubles it. */
const OPERATOR = /^(@\?\??|\?\??(\||&|-|#|-\||\|\|))$/

export class Parser extends base.Parser {
  override operatorEndAtPlaceholder(site: Site): number {
    const run = site.input.slice(site.start, site.end)
    const at = run.indexOf('?')
    const isOperator = at < 0 || site.$reread?.text === run || (OPERATOR.test(run) && !startsValue(site))
    if (isOperator) return super.operatorEndAtPlaceholder(site)
    return site.start + (at || (run[1] === '?' ? 2 : 1))
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    return token.type === 'NUMBERED_PLACEHOLDER' ? this.whole(token, token.text.slice(1)) : super.within(token)
  }
}
