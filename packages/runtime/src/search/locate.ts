// Where a text that has no derivation goes wrong, and what could have come there.
import type { Call } from '../grammar/calls.js'
import type { Program } from '../grammar/program.js'
import type { Parts } from '../parse/cursor.js'
import { THE_END, type Wanted, despiteGuards, merged, wantedOf } from '../parse/expected.js'
import { EOF } from '../tree/token.js'
import type { Place } from './items.js'
import { type Match, Memo } from './memo.js'
import { FARTHEST_RANK, type Opening, Probe, supposing } from './probe.js'
import { Search } from './search.js'
import type { Track } from './track.js'

export interface Survey {
  readonly parts: Parts
  readonly program: Program
  readonly track: Track
  readonly call: Call
  /** Where to start, if not at the start of the rule and the text. */
  readonly from?: Place | undefined
}

/**
 * Tries every way to read the tokens before a rank. Only the rules that get near it are gone through. Guards also see a
 * token of the type `supposed` there.
 */
export function probeAt(survey: Survey, rank: number, supposed?: number): Probe {
  const isSupposing = supposed !== undefined
  const track = isSupposing ? supposing(survey.track, rank, supposed) : survey.track
  const probe = new Probe(rank, (call) => openingOf(survey, call), isSupposing ? FARTHEST_RANK : rank)
  const search = new Search(survey.program, track, { probe, nestingLimit: Infinity })
  const noteEnd = ({ end }: Match): boolean => {
    if (track.rankOf(end) >= rank) probe.wanted.add(THE_END)
    return false
  }
  if (survey.from) search.resume(survey.from.stack, survey.from.position, noteEnd)
  else search.run(survey.call, 0, noteEnd)
  return probe
}

/** Lookahead sees past the tokens that can really be there, so the cut moves back until a reading reaches it. */
export function farthestProbe(survey: Survey, horizon: number): Probe {
  let probe = probeAt(survey, horizon)
  while (probe.position < 0) probe = probeAt(survey, probe.below)
  return probe
}

/** The probe at the first token after which no reading is left, and what could have come there. */
export function locate(survey: Survey, horizon: number): [Probe, Wanted] {
  const { track } = survey
  for (let probe = farthestProbe(survey, horizon); ;) {
    const wanted = wantedAt(survey, probe)
    const found = track.kindAt(probe.position)
    // The rule functions may have given up early, where the generator could tell that an open guard would never hold.
    const goesOn = probe.rank >= horizon && found !== EOF && wanted.ids.includes(found)
    const later = goesOn && probeAt(survey, track.rankOf(track.after(probe.position)))
    if (!later || later.position < 0 || later.rank <= probe.rank) return [probe, wanted]
    probe = later
  }
}

/** The tokens that can come at the cut. */
export function wantedAt(survey: Survey, probe: Probe): Wanted {
  const { parts } = survey
  const groupsOf = ({ wanted }: Probe): Wanted[] =>
    Array.from(wanted, (each) => (typeof each === 'number' ? wantedOf(parts, each) : each))
  const groups = groupsOf(probe)
  if (!probe.hasOpenGuard) return merged(parts, groups)
  const wantedIfNext = (id: number): Wanted[] => groupsOf(probeAt(survey, probe.rank, id))
  return merged(parts, despiteGuards(parts, groups, probe.wantedByGuards, probe.demanded, wantedIfNext))
}

const openings = /* @__PURE__ */ new WeakMap<Program, Map<Call, Opening | undefined>>()

/** Most of a probe's work would be to go through every rule that can start at the cut, so that is done once. */
function openingOf({ parts, program }: Survey, call: Call): Opening | undefined {
  let known = openings.get(program)
  if (!known) openings.set(program, (known = new Map()))
  if (known.has(call)) return known.get(call)

  let hasTests = false
  const track: Track = {
    memo: new Memo(),
    kindAt: () => EOF,
    after: (position) => position,
    rankOf: (position) => position,
    move: () => ((hasTests = true), -1),
    shortcut: () => undefined,
  }
  const survey = { parts, program, track, call }
  const probe = probeAt(survey, 0)
  const wanted = wantedAt(survey, probe)
  // A rule that can match nothing leads on to its caller.
  const isFixed = !hasTests && !probe.wanted.has(THE_END) && !probe.demanded.length
  return known.set(call, isFixed ? { wanted, rules: [...probe.rules] } : undefined).get(call)
}
