import type { Site } from '../../../shared/site.js'
import { base } from './$layer.js'

/** Whether it comes after `LANGUAGE name`, a routine's other traits and `AS`. Elsewhere `$$` is a name, as in MariaDB. */
function startsBody(site: Site): boolean {
  if (site.$reread) return site.$reread.type === 'EXTERNAL_CODE'
  const before = site.$before()
  if (before.next().value?.type !== '"as"') return false
  // The one word that is no trait is the language's name.
  for (const { text } of before) if (!IN_TRAITS.test(text)) return before.next().value?.type === '"language"'
  return false
}

const IN_TRAITS = /^['"]|^(?:comment|not|deterministic|contains|no|reads|modifies|sql|data|security|definer|invoker)$/i

export class Parser extends base.Parser {
  externalCodeEnd(site: Site): number | string {
    const { input, start, end } = site
    if (!startsBody(site)) return end - 1
    const tag = input.slice(start, input.indexOf('$', start + 1) + 1)
    const closing = input.indexOf(tag, start + tag.length)
    return closing < 0 ? `This body has no closing ${tag}` : closing + tag.length
  }
}
