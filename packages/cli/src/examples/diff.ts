import { structuredPatch } from 'diff'

const MOST_EDITS = 2000
const MOST_DIFF_LINES = 60

/** Each line starts with `-`, `+` or a blank. */
export function diffOf(expected: readonly string[], actual: readonly string[]): string[] {
  const [before, after] = [expected, actual].map((lines) => lines.map((line) => `${line}\n`).join(''))
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS })
  const lines = patch?.hunks.flatMap((hunk, at) => (at > 0 ? [' …', ...hunk.lines] : hunk.lines)) ?? [
    ...expected.slice(0, MOST_DIFF_LINES / 2).map((line) => `-${line}`),
    ...actual.map((line) => `+${line}`),
  ]
  const kept = lines.length > MOST_DIFF_LINES ? [...lines.slice(0, MOST_DIFF_LINES), ' …'] : lines
  return kept.map((line) => `${line[0]} ${line.slice(1)}`)
}
