import type { TokenMatch } from 'aheadjs/runtime'
import { base } from './$layer.js'

const GAP = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/|(?:#|--)[^\n]*\n)`
const TRAIT = String.raw`\b(?:comment|not|deterministic|contains|no|reads|modifies|sql|data|security|definer|invoker)\b`
const STRING = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"`
/** Holds after `LANGUAGE name`, a routine's other traits and `AS`. Elsewhere `$$` is a name, as it is in MariaDB. */
const AT_BODY = new RegExp(String.raw`(?<=\blanguage${GAP}+[\w\`]+(?:${GAP}|${TRAIT}|${STRING})+\bas${GAP}+)`, 'iy')

export class Parser extends base.Parser {
  externalCodeEnd({ input, start, end }: TokenMatch): number | string {
    AT_BODY.lastIndex = start
    if (!AT_BODY.test(input)) return end - 1
    const tag = input.slice(start, input.indexOf('$', start + 1) + 1)
    const closing = input.indexOf(tag, start + tag.length)
    return closing < 0 ? `This body has no closing ${tag}` : closing + tag.length
  }
}
