// Finds out which on-demand tokens are wanted where, when that depends on which of them have won before.

/** By place, the offset at which its token must start. */
export type Starts = Map<string, number>

export const UNCLAIMED = Infinity

/** What one pass has seen of a place in doubt. */
export interface Case {
  readonly rank: number
  /** The earliest claim that could be made. */
  readonly earliest: number
  /** The claim that it is read under. */
  readonly claim: number
  /** The earliest start of an on-demand token that a reading asked for, and the latest of any token that one took. */
  wanted: number
  taken: number
  /** Whether a choice there may have had a way to such a token. */
  hadChoice: boolean
}

/** One pass over a text, under some claims that may be wrong. */
export class Hearing {
  readonly cases: Map<string, Case> = new Map()
  /** The first pass has none to go by, and ends with the first tree. A later one goes through all readings. */
  readonly claims: Starts | undefined

  constructor(claims?: Starts) {
    this.claims = claims
  }

  /** The first pass supposes the claims that are likely. */
  open(place: string, rank: number, earliest: number, isLikely: boolean): Case {
    const claim = this.claims ? (this.claims.get(place) ?? UNCLAIMED) : isLikely ? earliest : UNCLAIMED
    if (!this.cases.has(place))
      this.cases.set(place, { rank, earliest, claim, wanted: UNCLAIMED, taken: -1, hadChoice: false })
    return this.cases.get(place)!
  }
}

/** `read` tells whether it found a tree. */
export function settleClaims(read: (hearing: Hearing) => boolean): Starts {
  const first = new Hearing()
  const isClear = read(first) && [...first.cases.values()].every(isUndisputed)
  const claims: Starts = new Map()
  for (const [place, { wanted }] of first.cases) claims.set(place, wanted)
  // A pass is right up to its first wrong claim, so each settles more of the text. One or two are the rule.
  for (let settled = isClear ? Infinity : -1; settled < Infinity;) {
    const hearing = new Hearing(claims)
    read(hearing)
    let firstWrong = Infinity
    for (const [place, { rank, claim, wanted }] of hearing.cases) {
      if (rank <= settled) continue
      if (wanted !== claim) firstWrong = Math.min(firstWrong, rank)
      claims.set(place, wanted)
    }
    settled = firstWrong
  }
  return claims
}

function isUndisputed({ earliest, claim, wanted, taken, hadChoice }: Case): boolean {
  if (claim !== UNCLAIMED) return wanted === claim
  return wanted === earliest ? taken <= wanted : wanted === UNCLAIMED && !hadChoice
}
