// Finds out which on-demand tokens are wanted where, when that depends on which of them have won before.

/** By place, the offset at which its token must start. */
export type Starts = Map<string, number>

export const UNCLAIMED = Infinity

/** One pass over all readings of a text, under some claims that may be wrong. */
export class Hearing {
  /** For each place in doubt that was reached: how far into the text it is, and the claim that it was read under. */
  readonly #reached = new Map<string, { rank: number; start: number }>()
  readonly #wanted: Starts = new Map()
  readonly #claims: Starts
  readonly #isFirst: boolean

  constructor(claims: Starts, isFirst: boolean) {
    this.#claims = claims
    this.#isFirst = isFirst
  }

  /** The first pass supposes that every claim is good, as most are. */
  claimAt(place: string, rank: number, earliest: number): number {
    const start = this.#reached.get(place)?.start ?? this.#claims.get(place) ?? (this.#isFirst ? earliest : UNCLAIMED)
    this.#reached.set(place, { rank, start })
    return start
  }

  noteWanted(place: string, start: number): void {
    this.#wanted.set(place, Math.min(start, this.#wanted.get(place) ?? UNCLAIMED))
  }

  /** Corrects the claims past a rank, and gives the rank of the first that was wrong, if one was. */
  correct(settled: number): number | undefined {
    let firstWrong = Infinity
    for (const [place, { rank, start }] of this.#reached) {
      if (rank <= settled) continue
      const wanted = this.#wanted.get(place) ?? UNCLAIMED
      if (wanted !== start) firstWrong = Math.min(firstWrong, rank)
      this.#claims.set(place, wanted)
    }
    return firstWrong < Infinity ? firstWrong : undefined
  }
}

/** A pass is right up to its first wrong claim, so each settles more of the text. One or two are the rule. */
export function settleClaims(readAll: (hearing: Hearing) => void): Starts {
  const claims: Starts = new Map()
  for (let settled: number | undefined = -1; settled !== undefined;) {
    const hearing: Hearing = new Hearing(claims, settled < 0)
    readAll(hearing)
    settled = hearing.correct(settled)
  }
  return claims
}
