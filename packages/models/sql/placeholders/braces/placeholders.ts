import type { Site } from '../../shared/site.js'
import type { Placeholder } from '../common/placeholders.js'
import { base, type Token } from './$layer.js'

export class Parser extends base.Parser {
  override operatorEndAtPlaceholder(site: Site): number {
    const last = site.end - 1
    return last > site.start && site.input.startsWith('#{', last) ? last : super.operatorEndAtPlaceholder(site)
  }
}

export class PlaceholderRules extends base.PlaceholderRules {
  override within(token: Token): Placeholder[] {
    return token.type === 'HASH_PLACEHOLDER' ? this.bracketed(token) : super.within(token)
  }
}
