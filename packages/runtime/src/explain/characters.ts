// Characters that a reader cannot tell by their looks.

const compiled: Record<string, RegExp> = {}

/** An engine looks up the Unicode properties of a literal as it loads the file, which would slow every start. */
export function unicode(source: string, flags = 'u'): RegExp {
  return (compiled[source] ??= new RegExp(source, flags))
}

const NAMES: readonly [string, string][] = [
  ['[\\xa0\\u2007\\u202f]', 'a no-break space'],
  ['[\\u200b-\\u200d\\u2060\\ufeff]', 'a zero-width character'],
  ['(?! )\\p{Z}', 'an unusual space'],
  ['[\\p{Cf}\\p{DI}]', 'an invisible character'],
  ['(?![\\t\\n\\r])\\p{Cc}', 'a control character'],
  ['[\\xab\\xb4\\xbb\\u2018-\\u201f\\u2032\\u2033]', 'a typographic quote'],
  ['[\\u2010-\\u2015\\u2212]', 'a typographic dash'],
]

/** The Greek and Cyrillic letters that are drawn as Latin ones are. */
const TWINS = /[ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсухѕіј]/

/** The first such character in a text: where it is, and what it is. In a name, a letter is odd only among Latin ones. */
export function oddCharacterIn(text: string, isName: boolean): { at: number; text: string; name: string } | undefined {
  if (isPlain(text)) return undefined
  const isLatin = !isName || /[a-z]/i.test(text)
  for (const { 0: char, index } of text.matchAll(/[^ -~]/gu)) {
    const plain = char.normalize('NFKC')
    const name =
      NAMES.find(([pattern]) => unicode(pattern).test(char))?.[1] ??
      (/^[!-~]+$/.test(plain)
        ? `a look-alike of ${quote(plain)}`
        : isLatin && TWINS.test(char) && `a ${char < '\u0400' ? 'Greek' : 'Cyrillic'} letter`)
    if (name) return { at: index, text: char, name }
  }
  return undefined
}

export function codeOf(char: string): string {
  return `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
}

/** Whether each code unit of a text is a character one column wide, or a tab. Most texts are so, and take a short way. */
export function isPlain(text: string): boolean {
  return !/[^\t -~]/.test(text)
}

/** What a reader takes for single characters. */
export function glyphsOf(text: string): string[] {
  if (isPlain(text)) return text.split('')
  return text.match(unicode('\\p{RI}{2}|.(?:[\\p{M}\\p{EMod}]|\u200d\\p{ExtPict}?)*', 'gsu')) ?? []
}

const MOST_QUOTED = 30

export function quote(text: string): string {
  return JSON.stringify(shortened(text))
}

export function shortened(text: string): string {
  if (text.length <= MOST_QUOTED) return text
  const glyphs = glyphsOf(text.slice(0, MOST_QUOTED * 16))
  return glyphs.slice(0, MOST_QUOTED).join('') + (glyphs[MOST_QUOTED] ? '…' : '')
}

const WIDE =
  '[\\p{EPres}\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{20000}-\\u{3ffff}]|\\ufe0f'

/** Blanks that take as much room in a terminal as the text does. */
export function blanksFor(text: string): string {
  if (isPlain(text)) return text.includes('\t') ? text.replace(/[^\t]/g, ' ') : ' '.repeat(text.length)
  const blanks = (glyph: string): string =>
    unicode(WIDE).test(glyph) ? '  ' : unicode('^[\\p{M}\\p{Cf}]').test(glyph) ? '' : ' '
  return glyphsOf(text)
    .map((glyph) => (glyph[0] === '\t' ? '\t' : blanks(glyph)))
    .join('')
}
