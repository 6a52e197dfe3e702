// From the body of one production to its steps and its slots. A step's registers are indexes of those slots.
import { EOF, op } from '@aheadjs/runtime/format'
import { isGuestRule } from '../compose/compose-tokens.js'
import { type MethodUse, methodsOf, needsContext } from '../compose/context.js'
import { nullableRules } from '../compose/derivations.js'
import type { Grammar, Rule } from '../compose/grammar.js'
import { isMemberName } from '../compose/names.js'
import { listShape } from '../compose/shapes.js'
import { idsExcept, idsOf, tokenOf } from '../compose/symbols.js'
import { hasWay } from '../compose/ways.js'
import { childrenOf, elementsOf, isSymbol, roundsOf, unguarded } from '../read/expansions.js'
import type { Expansion, Rounded, SymbolUse } from '../read/syntax.js'
import { type Slot, holdsTokens, moved, overlay, union, withNeeds } from './slots.js'
import { NEVER, type Step, type Steps, keyOf, mapSteps } from './steps.js'

export interface Lowered {
  readonly steps: Steps
  readonly slots: readonly Slot[]
}

type Repeat = Expansion & { kind: 'repeat' }

export function fieldOf({ kind, text, label }: SymbolUse): string | undefined {
  return label?.text ?? (kind === 'name' && !isMemberName(text, false) ? text : undefined)
}

export function typeOf({ kind, text }: SymbolUse, { rules, namedTokens }: Grammar): string {
  if (kind === 'name' && rules.get(text)?.mark) return markedType(rules.get(text)!)
  return kind === 'name' && (rules.has(text) || isGuestRule(namedTokens.get(text)?.demand)) ? text : 'Token'
}

/** A mark may put other nodes in the place of its rule's own. */
export function markedType({ name, mark }: Rule): string {
  return !mark || (mark.name?.text === name && mark.count === undefined && mark.above === undefined) ? name : 'AstNode'
}

export function lower(expansion: Expansion, grammar: Grammar): Lowered {
  switch (expansion.kind) {
    case 'name':
    case 'literal':
    case 'any': {
      const slot: Slot = {
        field: fieldOf(expansion),
        role: 'child',
        types: [typeOf(expansion, grammar)],
        presence: 'always',
        isListed: expansion.label?.isArray,
        literal: tokenOf(expansion, grammar)?.text ? tokenOf(expansion, grammar)!.id : undefined,
      }
      return { steps: plainSteps(expansion, grammar, () => [0]), slots: [slot] }
    }
    case 'sequence':
      return lowerSequence(elementsOf(expansion), grammar)
    case 'choice': {
      const branches = expansion.items.map((item) => lower(item, grammar))
      const { slots, places } = overlay(
        branches.map((branch) => branch.slots),
        expansion.items.map((item) => hasWay(item)),
      )
      const renumbered = branches.map(({ steps }, index) => renumber(steps, (register) => places[index][register]))
      return { steps: [choiceOf(renumbered, expansion)], slots }
    }
    case 'option': {
      const { steps, slots } = lower(expansion.item, grammar)
      if (roundsOf(expansion).least) return { steps, slots }
      const isAlone = slots.filter(({ role }) => role === 'child').length === 1 || hasTrailingSeparator(expansion.item)
      const optional = (slot: Slot): Slot => {
        if (slot.presence !== 'always') return slot
        return {
          ...slot,
          presence: isAlone ? 'alone' : 'option',
          run: isAlone && slot.run?.isMixed === false ? { isMixed: false, least: 0 } : slot.run,
        }
      }
      return {
        steps: inRounds(steps, expansion),
        slots: withNeeds(slots).map((slot) => ({ ...optional(slot), option: slot.option ?? [...slots.keys()] })),
      }
    }
    case 'repeat':
      return lowerRepeat(expansion, grammar)
    default:
      return { steps: plainSteps(expansion, grammar, () => []), slots: [] }
  }
}

/** An unnamed list: its items go to slot 0, and its separators to slot 1. */
export function lowerList(body: Expansion, grammar: Grammar): Lowered {
  const { items, separator, min } = listShape(unguarded(body))!
  const array = (field: string, symbols: readonly SymbolUse[]): Slot => {
    const types = union(symbols.map((symbol) => [typeOf(symbol, grammar)]))
    return { field, role: 'child', types, presence: 'always', run: { isMixed: false, least: min } }
  }
  const slots: Slot[] = [{ ...array('items', items), separator: separator && textOfSeparator(separator, grammar) }]
  // A separator is found from the first token of the next item, so each item needs one.
  const canBeEmpty = items.some(({ kind, text }) => kind === 'name' && nullableRules(grammar).has(text))
  const isBetween =
    separator &&
    typeOf(separator, grammar) === 'Token' &&
    !holdsTokens(slots[0]) &&
    !canBeEmpty &&
    !needsContext(grammar)
  if (separator) slots.push({ ...array('separators', [separator]), isBetween })
  const opens = slots.flatMap((slot, register): Step[] => (slot.isBetween ? [] : [{ kind: 'open', register }]))
  const into = (symbol: SymbolUse): number[] => (symbol !== separator ? [0] : isBetween ? [] : [1])
  return { steps: [...opens, ...plainSteps(body, grammar, into)], slots }
}

/** The one slot of a class that a mark makes. */
export const FLAT: Slot = {
  role: 'child',
  types: ['AstNode', 'Token'],
  presence: 'always',
  run: { isMixed: true, least: 0 },
}

export function lowerFlat(body: Expansion, grammar: Grammar): Lowered {
  return { steps: [{ kind: 'open', register: 0 }, ...plainSteps(body, grammar, () => [0])], slots: [FLAT] }
}

function lowerSequence(elements: readonly Expansion[], grammar: Grammar): Lowered {
  const steps: Step[] = []
  const slots: Slot[] = []
  for (let at = 0; at < elements.length; at++) {
    const isRun = isSeparatedRun(elements.slice(at, at + 2))
    const part = isRun
      ? lowerRepeat(elements[at + 1] as Repeat, grammar, elements[at++] as SymbolUse)
      : lower(elements[at], grammar)
    const base = slots.length
    steps.push(...renumber(part.steps, (register) => base + register))
    slots.push(...part.slots.map((slot) => moved(slot, (index) => base + index)))
  }
  return { steps, slots }
}

/** `x ("," x)*` is kept as one list, so that its first item can be edited like the others. */
function isSeparatedRun(pair: readonly Expansion[]): boolean {
  const { items, separator } = (pair.length === 2 && listShape(pair)) || {}
  if (!items || !separator) return false
  const [first, next] = items
  return (
    first.text === next.text &&
    fieldOf(first) === fieldOf(next) &&
    (!fieldOf(first) || fieldOf(separator) !== fieldOf(first))
  )
}

/** In `x ("," x)* [","]` the last separator is the list's own, and goes with its last item. */
function hasTrailingSeparator(expansion: Expansion): boolean {
  const elements = elementsOf(expansion)
  const [run, last] = [elements.slice(0, -1), elements.at(-1)]
  return (
    isSeparatedRun(run) &&
    last?.kind === 'option' &&
    isSymbol(last.item) &&
    last.item.text === listShape(run)!.separator!.text
  )
}

/** All children go to one array, in order, and again to an array for their field. */
function lowerRepeat(repeat: Repeat, grammar: Grammar, first?: SymbolUse): Lowered {
  const symbols = childrenOf(repeat)
  const typesOf = (some: readonly SymbolUse[]): string[] => union(some.map((symbol) => [typeOf(symbol, grammar)]))
  const fields = union(symbols.map((symbol) => [fieldOf(symbol)]))
  const isPlain = fields.length === 1 && !first
  const isList = first || isOneSymbol(repeat.item)
  const literals = symbols.filter((symbol) => fieldOf(symbol) === undefined)
  const isPair = symbols.length === literals.length + 1 && (symbols.length === 2 || isChoiceAndSymbol(repeat.item))
  const separator = first ? symbols[0] : isPair ? literals[0] : undefined
  const run: Slot = {
    field: isPlain ? fields[0] : undefined,
    role: 'child',
    types: typesOf(symbols),
    presence: 'always',
    run: { isMixed: !isList, least: first ? 1 : roundsOf(repeat).least },
    separator: separator && textOfSeparator(separator, grammar),
  }
  const views = (isPlain ? [] : fields.filter((field) => field !== undefined)).map((field): Slot => {
    const types = typesOf(symbols.filter((symbol) => fieldOf(symbol) === field))
    return { field, role: 'view', types, presence: 'always', run: { isMixed: true, least: 1 } }
  })
  // The first item is read before the arrays are made, so that other alternatives can share it.
  const scratch: Slot[] = first ? [{ role: 'scratch', types: typesOf([first]), presence: 'always' }] : []
  const slots = [...scratch, run, ...views]
  const into = (symbol: SymbolUse): number[] =>
    [run, ...views.filter(({ field }) => field === fieldOf(symbol))].map((slot) => slots.indexOf(slot))
  const opens = [run, ...views].map((slot): Step => {
    const register = slots.indexOf(slot)
    return { kind: 'open', register, seed: first && into(first).includes(register) ? 0 : undefined }
  })
  const before = first ? plainSteps(first, grammar, () => [0]) : []
  return { steps: [...before, ...opens, ...plainSteps(repeat, grammar, into)], slots }
}

/** `("," | ";") Field`, in either order. */
function isChoiceAndSymbol(expansion: Expansion): boolean {
  const pair = unguarded(expansion)
  const isField = (each: Expansion): boolean => isSymbol(each) && fieldOf(each) !== undefined
  return pair.length === 2 && pair.every(isOneSymbol) && pair.some(isField)
}

function isOneSymbol(expansion: Expansion): boolean {
  const [only, ...others] = unguarded(expansion)
  return (
    only !== undefined && !others.length && (only.kind === 'choice' ? only.items.every(isOneSymbol) : isSymbol(only))
  )
}

function plainSteps(expansion: Expansion, grammar: Grammar, into: (symbol: SymbolUse) => number[]): Step[] {
  const inner = (item: Expansion): Step[] => plainSteps(item, grammar, into)
  const { span } = expansion
  switch (expansion.kind) {
    case 'name':
    case 'literal':
    case 'any':
      return [symbolStep(expansion, grammar, into(expansion))]
    case 'eof':
      return [{ kind: 'token', tokens: [EOF], into: [] }]
    case 'sequence':
      return expansion.items.flatMap(inner)
    case 'choice':
      return [choiceOf(expansion.items.map(inner), expansion)]
    case 'option':
      return inRounds(inner(expansion.item), expansion)
    case 'repeat': {
      const body = inner(expansion.item)
      if (!expansion.isAnyOrder) return inRounds(body, expansion)
      const loop = inRounds(
        body.map((call) => ({ ...call, copy: 'anyorder' })),
        expansion,
      )
      return [{ kind: 'move', what: op.BEGIN_SET, value: 0 }, ...loop, { kind: 'move', what: op.END_SET, value: 0 }]
    }
    case 'when':
    case 'unless':
    case 'then':
      return [moveOf(expansion, grammar)]
    case 'guard':
      return [
        {
          kind: 'guard',
          body: plainSteps(expansion.item, grammar, () => []),
          isNegated: Boolean(expansion.isNegated),
          span,
        },
      ]
  }
}

function symbolStep(symbol: SymbolUse, grammar: Grammar, into: number[]): Step {
  const { kind, text, except, isDropped, isSingle, above, tags } = symbol
  // With its registers, it can join a choice of single tokens.
  if (isDropped) return { kind: 'token', tokens: [], into }
  if (kind === 'name' && grammar.rules.has(text))
    return { kind: 'call', rule: text, into, copy: isSingle ? 'single' : undefined, above, tags }
  if (except) return { kind: 'token', tokens: idsExcept(except, grammar), into, tags }
  const type = tokenOf(symbol, grammar)
  return { kind: 'token', tokens: idsOf(type, grammar), into, isDemand: type?.demand ? true : undefined, tags }
}

function moveOf({ kind, name: { text } }: MethodUse, grammar: Grammar): Step {
  const gaps = text === 'adjacent' ? op.ADJACENT : text === 'newline' ? op.NEWLINE : 0
  if (gaps) return { kind: 'move', what: op.GAP, value: kind === 'when' ? gaps : op.ANY_GAP - gaps }
  return {
    kind: 'move',
    what: kind === 'when' ? op.WHEN : kind === 'unless' ? op.UNLESS : op.THEN,
    value: methodsOf(grammar).indexOf(text),
  }
}

/** The steps of an option or a repeat, from those of its item. */
function inRounds(body: Steps, group: Rounded): Step[] {
  const { isLazy, span } = group
  const { least, most } = roundsOf(group)
  if (most > 1) return [{ kind: 'loop', body, min: least, isLazy: isLazy || undefined, span }]
  if (most === 0) return least ? [NEVER] : []
  return least ? [...body] : [{ kind: 'choice', branches: isLazy ? [[], body] : [body, []], span }]
}

/** A choice of single tokens is one test. */
function choiceOf(branches: readonly Steps[], { span }: Expansion): Step {
  const tokens = branches.flatMap(([step, ...rest]) =>
    step?.kind === 'token' && step.tokens[0] !== EOF && !step.isDemand && !rest.length ? step : [],
  )
  const shapes = new Set(tokens.map((step) => keyOf([{ ...step, tokens: [] }])))
  if (tokens.length < branches.length || shapes.size > 1) return { kind: 'choice', branches, span }
  return { ...tokens[0], tokens: union(tokens.map((step) => step.tokens)).sort((a, b) => a - b) }
}

function renumber(steps: Steps, place: (register: number) => number): Step[] {
  return mapSteps(steps, (step) => {
    if ('into' in step) return { ...step, into: step.into.map(place) }
    if (step.kind !== 'open') return step
    return { ...step, register: place(step.register), seed: step.seed === undefined ? undefined : place(step.seed) }
  })
}

function textOfSeparator(separator: SymbolUse, grammar: Grammar): string {
  return (typeOf(separator, grammar) === 'Token' && tokenOf(separator, grammar)?.text) || ''
}
