// Lists the first few trees of a short input, in the parser's order of preference, heeding guards and levels.
import { EOF } from '@aheadjs/runtime/format'
import { parametersOf } from '../analyse/productions.js'
import type { Step } from '../analyse/steps.js'
import type { Word } from './lex.js'
import type { Machine } from './machine.js'

/** What the parser did, in order. `start` is where its rule began, and `end` where it had got to. */
export type Event =
  | {
      readonly kind: 'branch'
      readonly fork: number
      readonly branch: number
      readonly start: number
      readonly end: number
    }
  | { readonly kind: 'word'; readonly word: Word; readonly into: readonly number[] }
  | { readonly kind: 'call'; readonly events: readonly Event[]; readonly into: readonly number[] }
  | { readonly kind: 'action'; readonly step: Step; readonly start: number; readonly end: number }

interface Match {
  readonly end: number
  readonly ceiling: number
  readonly events: readonly Event[]
}

/** `most` limits the ways to reach any one point, and so the work. */
export function derive(
  { network, flow }: Machine,
  words: readonly Word[],
  rule: number,
  most: number,
): (readonly Event[])[] {
  const known = new Map<string, Match[]>()

  const isDeadEnd = (pc: number, at: number): boolean =>
    flow !== undefined && flow.costs[pc] > 0 && (flow.first[pc] & (1n << BigInt(words[at]?.type.id ?? EOF))) === 0n

  function matchesOf(rule: number, minimum: number, start: number): Match[] {
    const key = `${rule} ${minimum} ${start}`
    if (known.has(key)) return known.get(key)!
    const matches: Match[] = []
    known.set(key, matches)
    const visits = new Map<string, number>()
    const pending = [{ pc: network.starts[rule], end: start, ceiling: Infinity, events: [] as readonly Event[] }]

    for (let point; (point = pending.pop());) {
      const { pc, end, ceiling, events } = point
      const instruction = network.code[pc]
      if (instruction.kind === 'fork' || instruction.kind === 'call' || instruction.kind === 'return') {
        const place = `${pc} ${end} ${ceiling}`
        visits.set(place, (visits.get(place) ?? 0) + 1)
        if (visits.get(place)! > most) continue
      }
      const next = { ...point, pc: pc + 1 }
      if (instruction.kind === 'return') matches.push(point)
      else if (instruction.kind === 'jump') pending.push({ ...point, pc: instruction.target })
      else if (instruction.kind === 'action')
        pending.push({ ...next, events: [...events, { kind: 'action', step: instruction.step, start, end }] })
      else if (instruction.kind === 'level') {
        if (minimum <= instruction.level && instruction.level < ceiling) pending.push(next)
      } else if (instruction.kind === 'guard') {
        if (matchesOf(instruction.rule, 0, end).length > 0) pending.push(next)
      } else if (instruction.kind === 'fork') {
        for (const [branch, target] of [...instruction.targets.entries()].reverse())
          if (!isDeadEnd(target, end))
            pending.push({
              ...point,
              pc: target,
              events: [...events, { kind: 'branch', fork: pc, branch, start, end }],
            })
      } else if (instruction.kind === 'token') {
        const { tokens, into } = instruction.step
        const word = words[end]
        if (!tokens.includes(word?.type.id ?? EOF)) continue
        pending.push(
          word ? { ...next, end: end + 1, ceiling: Infinity, events: [...events, { kind: 'word', word, into }] } : next,
        )
      } else {
        const { operand, into } = instruction.step
        for (const match of matchesOf(instruction.rule, operand?.minimum ?? 0, end).toReversed()) {
          const after = operand ? Math.min(match.ceiling, operand.ceiling) : Infinity
          pending.push({
            ...next,
            end: match.end,
            ceiling: after,
            events: [...events, { kind: 'call', events: match.events, into }],
          })
        }
      }
    }
    return matches
  }

  return matchesOf(rule, 0, 0).flatMap(({ end, events }) => (end === words.length ? [events] : []))
}

/** The tree as an S-expression, as `ahead parse --sexp` prints it, or with the names of its fields too. */
export function outlineOf(machine: Machine, events: readonly Event[], withFields = false): string {
  let children: { text: string; into: readonly number[] }[] = []
  for (const event of events) {
    if (event.kind === 'word') children.push({ text: JSON.stringify(event.word.text), into: event.into })
    if (event.kind === 'call') children.push({ text: outlineOf(machine, event.events, withFields), into: event.into })
    const step = event.kind === 'action' ? event.step : undefined
    if (step?.kind === 'left') children = [{ ...children[0], into: step.into }]
    if (step?.kind !== 'build') continue
    const slots = parametersOf(machine.slots.get(step.className)!)
    const parts = children.map(({ text, into }) => {
      const field = slots.find((slot, index) => slot.field && into.includes(step.args[index].register))?.field
      return withFields && field ? `${field}=${text}` : text
    })
    children = [{ text: `(${[step.className, ...parts].join(' ')})`, into: [] }]
  }
  return children[0].text
}

export function allEvents(events: readonly Event[]): Event[] {
  return events.flatMap((event) => (event.kind === 'call' ? allEvents(event.events) : event))
}

/** The first fork at which two derivations part, with the branch that each takes. */
export function partingOf(
  first: readonly Event[],
  second: readonly Event[],
): { fork: number; branches: [number, number] } {
  const [a, b] = [first, second].map((events) => allEvents(events).filter((event) => event.kind === 'branch'))
  const at = a.findIndex(({ branch }, index) => branch !== b[index].branch)
  return { fork: a[at].fork, branches: [a[at].branch, b[at].branch] }
}
