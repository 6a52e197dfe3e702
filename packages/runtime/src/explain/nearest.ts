import { countBits } from '../parse/token-sets.js'

/** A name, made ready to be compared with many. */
export interface Spelling {
  readonly text: string
  readonly lower: string
  /** A bit for each character that it has, which several characters may share. */
  readonly letters: number
}

export function spellingOf(text: string): Spelling {
  const lower = text.toLowerCase()
  let letters = 0
  for (let at = 0; at < lower.length; at++) letters |= 1 << lower.charCodeAt(at)
  return { text, lower, letters }
}

/** The candidate nearest to a misspelt name, if one is near enough. Letter case costs nothing. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  return nearestOf(name, Array.from(candidates, spellingOf))
}

export function nearestOf(name: string, candidates: readonly Spelling[]): string | undefined {
  const own = spellingOf(name)
  let nearest: string | undefined
  let best = Math.max(1, Math.floor(name.length / 3)) + 1
  for (const { text, lower, letters } of candidates) {
    // One edit changes the length by at most one, and brings in or takes out at most one letter.
    if (Math.abs(lower.length - own.lower.length) >= best) continue
    if (countBits(letters & ~own.letters) >= best || countBits(own.letters & ~letters) >= best || text === name)
      continue
    const distance = editDistance(own.lower, lower)
    if (distance < best) [nearest, best] = [text, distance]
  }
  return nearest
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = []
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [])
    for (let j = 0; j <= b.length; j++) {
      row[j] =
        i && j
          ? Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]))
          : i + j
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1)
    }
  }
  return rows[a.length][b.length]
}
