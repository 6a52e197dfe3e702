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
  let best = mostEditsIn(name) + 1
  for (const { text, lower, letters } of candidates) {
    // One edit changes the length by at most one, and brings in or takes out at most one letter.
    if (Math.abs(lower.length - own.lower.length) >= best) continue
    if (countBits(letters & ~own.letters) >= best || countBits(own.letters & ~letters) >= best || text === name)
      continue
    const distance = editDistance(own.lower, lower, best)
    if (distance < best) [nearest, best] = [text, distance]
  }
  return nearest
}

function mostEditsIn(name: string): number {
  return Math.max(1, Math.floor(name.length / 3))
}

/** Many names, of which most are ruled out by their lengths and letters alone. */
export class Dictionary {
  readonly #byLength: Spelling[][] = []

  constructor(spellings: readonly Spelling[]) {
    for (const each of spellings) (this.#byLength[each.lower.length] ??= []).push(each)
  }

  hasNear(name: string): boolean {
    const { lower, letters } = spellingOf(name)
    const most = mostEditsIn(name)
    const candidates: Spelling[] = []
    const longest = Math.min(lower.length + most, this.#byLength.length - 1)
    for (let length = lower.length - most; length <= longest; length++)
      for (const each of this.#byLength[length] ?? [])
        if (countBits(letters ^ each.letters) <= 2 * most) candidates.push(each)
    return candidates.length > 0 && nearestOf(name, candidates) !== undefined
  }
}

/** Swapping two neighbours counts as one edit. A distance of `limit` or more may be given as `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  // Three rows of the table, one after another, take turns.
  const width = b.length + 1
  const cells: number[] = []
  for (let j = 0; j < 3 * width; j++) cells.push(j)
  for (let i = 1; i <= a.length; i++) {
    const row = (i % 3) * width
    const above = ((i + 2) % 3) * width
    const twoAbove = ((i + 1) % 3) * width
    const char = a.charCodeAt(i - 1)
    let least = (cells[row] = i)
    for (let j = 1; j < width; j++) {
      const changed = cells[above + j - 1] + (char === b.charCodeAt(j - 1) ? 0 : 1)
      let cell = Math.min(cells[above + j] + 1, cells[row + j - 1] + 1, changed)
      if (i > 1 && j > 1 && char === b.charCodeAt(j - 2) && a.charCodeAt(i - 2) === b.charCodeAt(j - 1))
        cell = Math.min(cell, cells[twoAbove + j - 2] + 1)
      least = Math.min(least, (cells[row + j] = cell))
    }
    if (least >= limit) return limit
  }
  return cells[(a.length % 3) * width + b.length]
}
