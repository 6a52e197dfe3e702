import { unicodeValue } from '../../lexical/strings/values.js'
import { base, type With } from './$layer.js'

const MOST_BYTES = 63
const MOST_BYTES_IN_A_UNIT = 3

/** The server cuts a long name short, so many spellings mean one table. */
function truncated(name: string): string {
  if (name.length * MOST_BYTES_IN_A_UNIT <= MOST_BYTES) return name
  let [bytes, end] = [0, 0]
  while (end < name.length) {
    const point = name.codePointAt(end)!
    bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4
    if (bytes > MOST_BYTES) break
    end += point < 0x10000 ? 1 : 2
  }
  return name.slice(0, end)
}

export class TableRules extends base.TableRules {
  override nameOf(text: string): string {
    if (/^u&"/i.test(text)) return truncated(unicodeValue(text))
    return truncated(text[0] === '"' ? super.nameOf(text) : super.keyOf(text))
  }

  override keyOf(name: string): string {
    return name
  }

  override isSeenThroughout(clause: With): boolean {
    return clause.recursive !== null
  }
}
