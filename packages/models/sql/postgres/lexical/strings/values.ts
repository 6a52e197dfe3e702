// What PostgreSQL's strings and escaped names stand for.

/** The text inside each pair of quotes. A string may go on after a line end, with comments before it. */
function contentsOf(text: string, hasBackslashes: boolean): string[] {
  const quote = /['"]/.exec(text)?.[0]
  const contents: string[] = []
  for (let at = 0; at < text.length; at++) {
    if (text.startsWith('--', at)) while (at < text.length && !'\r\n'.includes(text[at]!)) at++
    else if (text[at] === quote) {
      const start = ++at
      for (; at < text.length && (text[at] !== quote || text[at + 1] === quote); at++)
        if (text[at] === quote || (hasBackslashes && text[at] === '\\')) at++
      contents.push(text.slice(start, at))
    }
  }
  return contents
}

function character(digits: string, written: string): string {
  const point = parseInt(digits, 16)
  return point <= 0x10ffff ? String.fromCodePoint(point) : written
}

/** `U&"d\0061t\+000061" UESCAPE '\'`, or the same in single quotes. */
export function unicodeValue(text: string): string {
  const clause = /['"]\s*uescape\s*'([^'])'$/i.exec(text)
  const [quote, mark] = [text[2]!, clause?.[1] ?? '\\']
  const inner = contentsOf(clause ? text.slice(0, clause.index + 1) : text, false).join('')
  const marked = `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`
  return inner
    .replaceAll(quote + quote, quote)
    .replace(new RegExp(`${marked}(?:${marked}|(\\+[\\da-fA-F]{6}|[\\da-fA-F]{4}))`, 'g'), (all, digits) =>
      digits ? character(digits, all) : mark,
    )
}

const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const ESCAPE = /''|((?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+)|\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))/g

/** Octal and hexadecimal escapes are bytes of UTF-8. */
function fromBytes(escapes: string): string {
  const bytes = escapes.split('\\').slice(1)
  const codes = bytes.map((byte) => (byte[0] === 'x' ? parseInt(byte.slice(1), 16) : parseInt(byte, 8) & 0xff))
  try {
    return decodeURIComponent(codes.map((code) => `%${code.toString(16).padStart(2, '0')}`).join(''))
  } catch {
    return '\ufffd'
  }
}

function unescaped(contents: string): string {
  return contents.replace(ESCAPE, (all, bytes, short, long, letter) => {
    if (bytes) return fromBytes(bytes)
    return letter ? (CONTROLS[letter] ?? letter) : all === "''" ? "'" : character(short ?? long, all)
  })
}

export function stringValue(text: string): string {
  if (/^u&/i.test(text)) return unicodeValue(text)
  if (/^e/i.test(text)) return contentsOf(text, true).map(unescaped).join('')
  if (text[0] !== '$') return contentsOf(text, false).join('').replaceAll("''", "'")
  const tagLength = text.indexOf('$', 1) + 1
  return text.slice(tagLength, -tagLength)
}
