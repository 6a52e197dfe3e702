// `%narrow`: what layers take away from a production, once all insertions have been made. The body is only marked, so
// its class, fields and tokens stay. Each mark is placed by the body as written, so their order does not matter.
import { childrenOf, mapSymbols, partsOf, roundsOf } from '../read/expansions.js'
import type { Narrowing, PartName, Rounded, Rounds, SymbolUse } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { type Span, textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import type { GrammarLayer, Production, Rule, Tie } from './grammar.js'
import { type Child, type Holder, heldChildren } from './holders.js'
import { type PartMatcher, partMatcher, partNamesIn, targetsOf } from './parts.js'
import { statementsOf } from './statements.js'
import { MOST_TIED_WAYS, canDoWithout, hasWay, tiedWayCount } from './ways.js'

type Marked<Part> = { -readonly [Key in keyof Part]: Part[Key] }

/** A production whose body shares no piece with another, so that it can be marked in place. */
interface Draft extends Production {
  readonly ties: Tie[]
}

interface Occurrence extends Child {
  readonly draft: Draft
}

interface Surroundings {
  readonly rules: ReadonlyMap<string, Rule>
  readonly match: PartMatcher
  /** The symbols that `%extend` brought. */
  readonly inserted: ReadonlySet<Span>
}

/** Ends the work on one narrowing. */
class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message)
  }
}

export function applyNarrowings(
  rules: Map<string, Rule>,
  layers: readonly GrammarLayer[],
  inOrder: boolean,
): Diagnostic[] {
  const narrowings = statementsOf(layers, 'narrow')
  if (!narrowings.length) return []
  const diagnostics: Diagnostic[] = []
  const inserted = new Set(
    statementsOf(layers, 'extend').flatMap(({ body }) => childrenOf(body).map(({ span }) => span)),
  )
  const surroundings: Surroundings = { rules, match: partMatcher(layers), inserted }
  const drafts = new Map<Production, Draft>()
  const draftOf = (production: Production): Draft =>
    drafts.get(production) ?? drafts.set(production, copyOf(production)).get(production)!

  const applied: { narrowing: Narrowing; targets: Draft[] }[] = []
  for (const written of narrowings) {
    const targets = targetsOf(written.target, 'narrow', { rules, inOrder, diagnostics }).map(draftOf)
    if (!targets.length) continue
    try {
      const narrowing = narrow(written, targets, surroundings)
      const earlier = applied.filter((each) => each.targets.some((draft) => targets.includes(draft)))
      const fault = faultAfter(
        narrowing,
        targets,
        earlier.map((each) => each.narrowing),
      )
      if (fault && !earlier.some((each) => diagnostics.some(({ span }) => span === each.narrowing.span)))
        diagnostics.push(fault)
      applied.push({ narrowing, targets })
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      if (!isRewrittenLater(written, targets, layers, inserted)) diagnostics.push(thrown.diagnostic)
    }
  }

  for (const name of new Set([...drafts.keys()].map(({ rule }) => rule))) {
    const rule = rules.get(name)!
    rules.set(name, {
      ...rule,
      productions: rule.productions.map((each) => drafts.get(each) ?? each),
      narrowings: applied.flatMap(({ narrowing, targets }) => (targets[0].rule === name ? narrowing : [])),
    })
  }
  return diagnostics
}

/** A later layer may replace the production with one that has nothing to narrow, and cannot take the narrowing back. */
function isRewrittenLater(
  { target, span }: Narrowing,
  targets: readonly Production[],
  layers: readonly GrammarLayer[],
  inserted: ReadonlySet<Span>,
): boolean {
  const earlier = layers.slice(
    0,
    layers.findIndex(({ grammars }) => grammars.some(({ file }) => file === span.file)) + 1,
  )
  const files = new Set(earlier.flatMap(({ grammars }) => grammars.map(({ file }) => file)))
  const alternatives = statementsOf(earlier, 'rule').flatMap((rule) => rule.alternatives)
  const symbols = targets.flatMap(({ body }) => childrenOf(body))
  return (
    alternatives.some(({ name }) => name?.text === target.text) &&
    symbols.every((symbol) => inserted.has(symbol.span) || !files.has(symbol.span.file))
  )
}

function copyOf(production: Production): Draft {
  return { ...production, body: mapSymbols(production.body, (symbol) => ({ ...symbol })), ties: [] }
}

/** Marks the targets. Gives the narrowing in a form that means the same once the insertions are written out. */
function narrow(narrowing: Narrowing, targets: readonly Draft[], surroundings: Surroundings): Narrowing {
  const { verb, part, condition } = narrowing
  const locate = (name: PartName): Located => find(name, narrowing, targets, surroundings)
  const { found, exact } = locate(part)
  const witnesses = condition?.parts.map(locate) ?? []
  if (verb === 'require') markRequired(found, narrowing)
  else if (verb === 'bind') markBound(found, narrowing, surroundings)
  else if (verb === 'single') markSingle(found, narrowing, surroundings)
  else {
    checkDroppable(found, narrowing, targets)
    if (condition)
      markTied(
        found,
        witnesses.flatMap((each) => each.found),
        narrowing,
      )
    else for (const { symbol } of found) (symbol as Marked<SymbolUse>).isDropped = true
  }
  return {
    ...narrowing,
    part: exact,
    condition: condition && { ...condition, parts: witnesses.map((each) => each.exact) },
  }
}

interface Located {
  readonly found: readonly Occurrence[]
  /** With ordinals, unless it means every occurrence. */
  readonly exact: PartName
}

function find(
  { symbol: name, ordinals }: PartName,
  { target }: Narrowing,
  targets: readonly Draft[],
  { rules, match, inserted }: Surroundings,
): Located {
  const written = textOf(name.span)
  const all = targets.flatMap((draft) =>
    heldChildren(draft.body, rules.get(draft.rule)!.isList).flatMap((child) =>
      match(name, child.symbol) ? { ...child, draft } : [],
    ),
  )
  if (!all.length) {
    const names = [...new Set(targets.flatMap(({ body }) => partNamesIn(body)))]
    throw new Refusal(
      error('missing-part', `${target.text} has no part ${written}`, name.span, {
        related: [{ message: `${target.text} is here`, span: targets[0].span }],
        hint: names.length ? `Its parts are ${names.join(', ')}.` : undefined,
        ...respelt({ ...name, text: written }, names),
      }),
    )
  }
  if (ordinals?.some((ordinal) => ordinal > all.length)) {
    const message = `${written} occurs only ${all.length === 1 ? 'once' : `${all.length} times`} in ${target.text}`
    throw new Refusal(error('missing-part', message, name.span, { related: shown(all) }))
  }
  // What another layer inserts is not caught by a name that the production has itself.
  const isOwn = ({ symbol }: Occurrence): boolean => !inserted.has(symbol.span)
  const found = all.filter((each, at) =>
    ordinals
      ? ordinals.includes(at + 1)
      : isOwn(each) || !all.some((other) => other.draft === each.draft && isOwn(other)),
  )
  const places = found.length < all.length ? found.map((each) => all.indexOf(each) + 1) : undefined
  return { found, exact: { symbol: name, ordinals: places } }
}

function markRequired(found: readonly Occurrence[], narrowing: Narrowing): void {
  const canBeLeftOut = ({ group, inList }: Holder): boolean =>
    group.kind === 'option' || (!group.min && inList !== 'item')
  const holders = found.flatMap((each) => each.holders.find(canBeLeftOut) ?? [])
  if (!holders.length) {
    const hint = 'To leave only one choice of a group, drop the others.'
    throw misplaced(narrowing, found, 'is in no option and no "*" repeat, so there is nothing to require', hint)
  }
  for (const { group } of holders) bound(group, { least: 1 })
}

function markSingle(found: readonly Occurrence[], narrowing: Narrowing, { rules }: Surroundings): void {
  const repeatOf = ({ holders }: Occurrence): Holder | undefined => holders.find(({ group }) => group.kind === 'repeat')
  const isList = ({ symbol: { kind, text } }: Occurrence): boolean =>
    kind === 'name' && Boolean(rules.get(text)?.isList)
  if (!found.some((each) => repeatOf(each) || isList(each)))
    throw misplaced(narrowing, found, 'is in no repeat and is no list, so it is single already')
  for (const each of found) {
    const repeat = repeatOf(each)
    // The first item of a separated list comes before its repeat.
    if (repeat) bound(repeat.group, { most: repeat.inList ? 0 : 1 })
    else if (isList(each)) (each.symbol as Marked<SymbolUse>).isSingle = true
  }
}

function markBound(found: readonly Occurrence[], narrowing: Narrowing, { rules }: Surroundings): void {
  if (found.some(({ symbol }) => symbol.kind !== 'name' || !rules.has(symbol.text)))
    throw misplaced(narrowing, found, 'is no rule, so it has no operators to leave out')
  for (const { symbol } of found)
    (symbol as Marked<SymbolUse>).above = Math.max(symbol.above ?? -Infinity, narrowing.above!)
}

function bound(group: Marked<Rounded>, rounds: Partial<Rounds>): void {
  group.rounds = { ...roundsOf(group), ...rounds }
}

function checkDroppable(found: readonly Occurrence[], narrowing: Narrowing, targets: readonly Draft[]): void {
  const symbols = new Set(found.map(({ symbol }) => symbol))
  if (targets.some(({ body }) => canDoWithout(body, symbols))) return
  const hint = `To take all of it away, write %remove ${narrowing.target.text} ;`
  throw misplaced(narrowing, found, 'is in no option, choice or "*" repeat that could do without it', hint)
}

function markTied(found: readonly Occurrence[], witnesses: readonly Occurrence[], narrowing: Narrowing): void {
  const repeated = [...found, ...witnesses].find(({ holders }) => holders.some(({ group }) => group.kind === 'repeat'))
  if (repeated) {
    const message = `${textOf(repeated.symbol.span)} is in a repeat, and "with" and "without" are for parts that come at most once`
    const hint = 'Give what repeats a rule of its own, and name that.'
    throw new Refusal(error('cannot-narrow', message, narrowing.span, { related: shown([repeated]), hint }))
  }
  for (const draft of new Set(found.map((each) => each.draft))) {
    const tie = { part: 2 * draft.ties.length, witness: 2 * draft.ties.length + 1, isWith: narrowing.condition!.isWith }
    const tag = (occurrences: readonly Occurrence[], number: number): void => {
      for (const { symbol } of occurrences.filter((each) => each.draft === draft))
        (symbol as Marked<SymbolUse>).tags = [...(symbol.tags ?? []), number]
    }
    tag(found, tie.part)
    tag(witnesses, tie.witness)
    draft.ties.push(tie)
  }
}

/** What is wrong with the targets now. Marks only take away, so the last narrowing would find it in any order. */
function faultAfter(
  narrowing: Narrowing,
  targets: readonly Draft[],
  earlier: readonly Narrowing[],
): Diagnostic | undefined {
  const { target, span } = narrowing
  const related = earlier.map((each) => ({ message: `${each.target.text} is narrowed here too`, span: each.span }))
  if (targets.some(({ body }) => tiedWayCount(body) > MOST_TIED_WAYS)) {
    const message = `The parts that "with" and "without" name in ${target.text} combine in more than ${MOST_TIED_WAYS} ways`
    return error('too-large', message, span, { related, hint: 'Move some of them into a rule of their own.' })
  }
  const ruledOut = targets
    .flatMap(({ body }) => partsOf(body))
    .find((part) => 'rounds' in part && part.rounds!.least && !hasWay(part, []))
  if (ruledOut) {
    const message = `${textOf(ruledOut.span).replace(/\s+/g, ' ')} is required in ${target.text}, and is also taken away`
    return error('contradictory-narrowing', message, span, { related, hint: 'Leave out one of the narrowings.' })
  }
  if (targets.some(({ body, ties }) => hasWay(body, ties))) return undefined
  const hint = `Leave one of its choices, or write %remove ${target.text} ;`
  return error('contradictory-narrowing', `Nothing is left that ${target.text} could match`, span, { related, hint })
}

function misplaced({ target, part }: Narrowing, found: readonly Occurrence[], reason: string, hint?: string): Refusal {
  const { span } = part.symbol
  const message = `In ${target.text}, ${textOf(span)} ${reason}`
  return new Refusal(error('cannot-narrow', message, span, { related: shown(found), hint }))
}

function shown(occurrences: readonly Occurrence[]): Diagnostic['related'] {
  return occurrences.map(({ symbol }) => ({ message: 'It is here', span: symbol.span }))
}
