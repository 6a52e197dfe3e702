import type { Site } from '../../../shared/site.js'
import { opensMap } from '../jinja-tags/template.js'
import { base } from './$layer.js'

export class Parser extends base.Parser {
  jinjaCommentEnd(site: Site): number | string {
    if (opensMap(site)) return site.start + 1
    const closing = site.input.indexOf('#}', site.end)
    return closing < 0 ? 'This {# has no closing #}' : closing + '#}'.length
  }
}
