// Where a text that has no derivation goes wrong, and what could have come there.
import { type Call, callOf } from '../grammar/calls.js'
import { OPEN, type Window } from '../grammar/precedence.js'
import type { Program } from '../grammar/program.js'
import type { Parts } from '../parse/cursor.js'
import { THE_END, type Wanted, despiteGuards, merged, wantedOf } from '../parse/expected.js'
import { EOF } from '../tree/token.js'
import type { Place } from './items.js'
import { type Match, Memo } from './memo.js'
import { FARTHEST_RANK, type Opening, Probe, supposing } from './probe.js'
import { Search } from './search.js'
import type { Resumption } from './setting.js'
import type { Track } from './track.js'

export interface Survey {
  readonly parts: Parts
  readonly program: Program
  readonly track: Track
  readonly call: Call
  /** Where to start, if not at the start of the rule and the text. */
  readonly from?: Place | undefined
  /** Whether only what the rule itself wants is of interest, and not that it could end. */
  readonly isInside?: boolean
}

/**
 * Tries every way to read the tokens before a rank. Only the rules that get near it are gone through. Guards also see a
 * token of the type `supposed` there.
 */
export function probeAt(survey: Survey, rank: number, supposed?: number): Probe {
  const isSupposing = supposed !== undefined
  const track = isSupposing ? supposing(survey.track, rank, supposed) : survey.track
  const probe = new Probe(rank, openerOf(survey), isSupposing ? FARTHEST_RANK : rank)
  const search = new Search(survey.program, track, { probe, nestingLimit: Infinity })
  const noteEnd = ({ end }: Match): boolean => {
    if (!survey.isInside && track.rankOf(end) >= rank) probe.wanted.add(THE_END)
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
export function locate(survey: Survey, horizon: number): [Probe, Wanted[]] {
  const { track } = survey
  for (let probe = farthestProbe(survey, horizon); ;) {
    const wanted = wantedAt(survey, probe)
    const found = track.kindAt(probe.position)
    // The rule functions may have given up early, where the generator could tell that an open guard would never hold.
    const goesOn = probe.rank >= horizon && found !== EOF && wanted.some(({ ids }) => ids.includes(found))
    const later = goesOn && probeAt(survey, track.rankOf(track.after(probe.position)))
    if (!later || later.position < 0 || later.rank <= probe.rank) return [probe, wanted]
    probe = later
  }
}

/** The tokens that can come at the cut. */
export function wantedAt(survey: Survey, probe: Probe): Wanted[] {
  const { parts } = survey
  const groupsOf = ({ wanted }: Probe): Wanted[] =>
    [...wanted].map((each) => (typeof each === 'number' ? wantedOf(parts, each) : each))
  if (!probe.hasOpenGuard) return groupsOf(probe)
  const wantedIfNext = (id: number): Wanted[] => groupsOf(probeAt(survey, probe.rank, id))
  return despiteGuards(parts, groupsOf(probe), probe.wantedByGuards, probe.demanded, wantedIfNext)
}

/** By instruction, and then by window. */
const openings = /* @__PURE__ */ new WeakMap<Program, Map<Window, Opening | null>[]>()

/** Most of a probe's work would be to go through all that can come at the cut, so that is done once for each place. */
function openerOf({ parts, program }: Survey): Probe['openingAt'] {
  if (!openings.has(program)) openings.set(program, [])
  const byPlace = openings.get(program)!
  return (rule, pc, window) => {
    const known = (byPlace[pc] ??= new Map())
    const opening = known.get(window)
    if (opening !== undefined) return opening
    // The probe that finds it out must go through the place itself.
    known.set(window, null)
    return known.set(window, openingAt(parts, program, { rule, pc, window, caller: undefined })).get(window)!
  }
}

function openingAt(parts: Parts, program: Program, stack: Resumption): Opening | null {
  let hasTests = false
  const track: Track = {
    memo: new Memo(),
    kindAt: () => EOF,
    after: (position) => position,
    rankOf: (position) => position,
    move: () => ((hasTests = true), -1),
    shortcut: () => undefined,
  }
  const survey = { parts, program, track, call: callOf(stack.rule, OPEN), from: { stack, position: 0 }, isInside: true }
  const probe = probeAt(survey, 0)
  const wanted = merged(parts, wantedAt(survey, probe))
  return hasTests || probe.demanded.length ? null : { wanted, rules: [...probe.rules] }
}
