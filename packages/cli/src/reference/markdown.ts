// Markdown in which a user's text stays text.

/** On one line, with every mark escaped that could start markup. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>&|~#!${}]|^[-+=:]|(?<=^\d+)[.)]/g, '\\$&')
}

/** More backticks than any run of them in the text. */
function backticksFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least))
}

export function code(text: string): string {
  const [ticks, line] = [backticksFor(text, 1), text.replace(/\s+/g, ' ')]
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : ticks + line + ticks
}

export function fenced(lines: readonly string[]): string {
  const text = lines.join('\n')
  const fence = backticksFor(text, 3)
  return `${fence}\n${text}\n${fence}`
}

/** By heading, the anchor that GitHub and most viewers give it. They are in the order of the page. */
export function anchorsOf(headings: readonly string[]): string[] {
  const taken = new Set<string>()
  return headings.map((heading) => {
    const stem = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
    let anchor = stem
    for (let count = 1; taken.has(anchor); count++) anchor = `${stem}-${count}`
    taken.add(anchor)
    return anchor
  })
}
