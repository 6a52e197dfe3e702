import { base, type With } from './$layer.js'

/** `U&"d\0061t\+000061" UESCAPE '\'` */
function unescaped(text: string): string {
  const closing = text.lastIndexOf('"', text.endsWith('"') ? undefined : text.length - 4)
  const mark = text.endsWith('"') ? '\\' : text.at(-2)!
  const [first, ...rest] = text.slice(3, closing).replaceAll('""', '"').split(mark)
  let name = first!
  for (let at = 0; at < rest.length; at++) {
    const [code = ''] = /^(\+[\da-f]{6}|[\da-f]{4})/i.exec(rest[at]!) ?? []
    const point = parseInt(code, 16)
    name +=
      point <= 0x10ffff
        ? String.fromCodePoint(point) + rest[at]!.slice(code.length)
        : mark + (rest[at] || (rest[++at] ?? ''))
  }
  return name
}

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
    if (/^u&"/i.test(text)) return truncated(unescaped(text))
    return truncated(text[0] === '"' ? super.nameOf(text) : super.keyOf(text))
  }

  override keyOf(name: string): string {
    return name
  }

  override isSeenThroughout(clause: With): boolean {
    return clause.recursive !== null
  }
}
