// Where a text that has no derivation goes wrong, and what could have come there.
import type { Call } from '../grammar/calls.js'
import type { Program } from '../grammar/program.js'
import { EOF } from '../tree/token.js'
import { Probe } from './probe.js'
import { Search, type Track } from './search.js'

export interface Survey {
  readonly program: Program
  readonly track: Track
  readonly call: Call
}

/** Tries every way to read the tokens before a rank. Only the rules that get near it are gone through. */
export function probeAt({ program, track, call }: Survey, rank: number, passesOpenGuards = true): Probe {
  const probe = new Probe(rank, passesOpenGuards)
  new Search(program, track, { probe, nestingLimit: Infinity }).run(call, 0, ({ end }) => {
    if (track.rankOf(end) >= rank) probe.wanted.add(-1)
    return false
  })
  return probe
}

/** Lookahead sees past the tokens that can really be there, so the cut moves back until a reading reaches it. */
export function farthestProbe(survey: Survey, horizon: number): Probe {
  let probe = probeAt(survey, horizon)
  while (probe.position < 0) probe = probeAt(survey, probe.below)
  return probe
}

/** The ids of the tokens that can come at the cut. Behind an open guard, the guard must want them too. */
export function expectedAt(survey: Survey, probe: Probe, membersOf: (set: number) => readonly number[]): number[] {
  const idsOf = (sets: Iterable<number>): number[] => [...sets].flatMap((set) => (set < 0 ? EOF : membersOf(set)))
  const ids = idsOf(probe.wanted)
  if (!probe.hasOpenGuard) return ids
  const { wanted, wantedByGuards } = probeAt(survey, probe.rank, false)
  const guarded = new Set(idsOf([...wanted, ...wantedByGuards]))
  return ids.filter((id) => guarded.has(id))
}
