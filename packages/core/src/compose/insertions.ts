// `%extend`: parts that layers put into the middle of a production, once all replacements have been made.
import { childrenOf, elementsOf } from '../read/expansions.js'
import type { Expansion, Insertion, SymbolUse } from '../read/syntax.js'
import { cyclesOf } from '../support/graph.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { type Span, textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import type { GrammarLayer, Production, Rule } from './grammar.js'
import { type Targeting, partMatcher, partNamesIn, targetsOf } from './parts.js'

/** An outermost part of a production, or of an insertion. */
interface Part {
  readonly element: Expansion
  readonly owner?: Insertion
}

/** Where an anchor occurs. A label on a group occurs once, whatever the group holds. */
type Occurrences = (anchor: SymbolUse, part: Part) => Span[]

export function applyInsertions(
  rules: Map<string, Rule>,
  insertions: readonly Insertion[],
  layers: readonly GrammarLayer[],
  inOrder: boolean,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const match = partMatcher(layers)
  const occurrences: Occurrences = (anchor, { element }) => [
    ...new Set(childrenOf(element).flatMap((symbol) => match(anchor, symbol) ?? [])),
  ]

  const targets = new Map(insertions.map((each) => [each, extensibleTargets(each, { rules, inOrder, diagnostics })]))
  const byTarget = new Map<Production, Insertion[]>()
  const holds = (body: Expansion, { anchors }: Insertion): boolean =>
    anchors.some((anchor) => occurrences(anchor, { element: body }).length > 0)
  for (const [insertion, all] of targets) {
    // Of several productions, those are meant that have the anchor, or that get it from another insertion.
    const own = all.filter(({ body }) => holds(body, insertion))
    const given = insertions.filter((other) => other !== insertion && holds(other.body, insertion))
    const inherited = all.filter((each) =>
      given.some((other) => targets.get(other)!.includes(each) && holds(each.body, other)),
    )
    const meant = new Set([...own, ...inherited])
    for (const target of meant.size ? meant : all.slice(0, 1))
      byTarget.set(target, [...(byTarget.get(target) ?? []), insertion])
  }

  for (const [production, own] of byTarget) {
    const rule = rules.get(production.rule)!
    const body = insertInto(production.body, own, occurrences, diagnostics)
    rules.set(rule.name, {
      ...rule,
      productions: rule.productions.map((each) => (each === production ? { ...each, body } : each)),
    })
  }
  return diagnostics
}

function extensibleTargets({ target }: Insertion, targeting: Targeting): Production[] {
  const found = targetsOf(target, 'extend', targeting)
  if (!found.some(({ rule }) => targeting.rules.get(rule)!.isList)) return found
  const message = `${target.text} is a list, so nothing can be inserted into it`
  const hint = 'Extend the production of its items, or the one that holds the list.'
  targeting.diagnostics.push(error('unknown-production', message, target.span, { hint }))
  return []
}

function insertInto(
  body: Expansion,
  insertions: readonly Insertion[],
  occurrences: Occurrences,
  diagnostics: Diagnostic[],
): Expansion {
  const base: Part[] = elementsOf(body).map((element) => ({ element }))
  const added = new Map(
    insertions.map((owner) => [owner, elementsOf(owner.body).map((element): Part => ({ element, owner }))]),
  )

  /** For each anchor that the production has, the parts that hold it. What another layer inserts makes none of the base's ambiguous. */
  function placesOf(insertion: Insertion): { anchor: SymbolUse; parts: Part[] }[] {
    const others = [...added.values()].flat().filter(({ owner }) => owner !== insertion)
    return insertion.anchors.flatMap((anchor) => {
      const parts = [base, others]
        .map((some) => some.filter((part) => occurrences(anchor, part).length))
        .find(({ length }) => length)
      return parts ? { anchor, parts } : []
    })
  }

  // Two insertions may each be anchored in the other. Then the first that has a further anchor takes that.
  const places = new Map(insertions.map((insertion) => [insertion, placesOf(insertion)]))
  const holderOf = (insertion: Insertion): Insertion[] =>
    places.get(insertion)![0]?.parts.flatMap(({ owner }) => owner ?? []) ?? []
  for (let circles; (circles = cyclesOf(insertions, holderOf)).length;)
    for (const circle of circles) {
      const members = insertions.filter((each) => circle.includes(each))
      places.get(members.find((each) => places.get(each)!.length > 1) ?? members[0])!.shift()
    }

  const anchored = new Map<Insertion, Part>()
  for (const [insertion, [place]] of places) {
    const spans = place?.parts.flatMap((part) => occurrences(place.anchor, part)) ?? []
    if (spans.length === 1) anchored.set(insertion, place.parts[0])
    else diagnostics.push(place ? twice(insertion, place.anchor, spans) : noAnchor(insertion, body))
  }

  function write(part: Part): Expansion[] {
    const beside = (side: Insertion['side']): Expansion[] =>
      insertions.flatMap((each) =>
        each.side === side && anchored.get(each) === part ? added.get(each)!.flatMap(write) : [],
      )
    return [...beside('before'), part.element, ...beside('after')]
  }
  return { kind: 'sequence', items: base.flatMap(write), span: body.span }
}

function twice({ target }: Insertion, anchor: SymbolUse, spans: readonly Span[]): Diagnostic {
  const message = `${textOf(anchor.span)} occurs ${spans.length} times in ${target.text}, so it is not known where to insert`
  const related = spans.map((span) => ({ message: 'It is here', span }))
  return error('ambiguous-anchor', message, anchor.span, {
    related,
    hint: 'Anchor it on a label or a symbol that occurs once.',
  })
}

function noAnchor({ target, anchors, side }: Insertion, body: Expansion): Diagnostic {
  const names = partNamesIn(body)
  const usable = names.filter((name) => names.indexOf(name) === names.lastIndexOf(name))
  const message = `${target.text} has no ${anchors.map(({ span }) => textOf(span)).join(' or ')} to insert ${side}`
  const hint = usable.length ? `Its anchors are ${usable.join(', ')}.` : 'Extend it with super instead.'
  return error('missing-anchor', message, anchors[0].span, {
    related: [{ message: `${target.text} is here`, span: body.span }],
    hint,
    ...respelt({ ...anchors[0], text: textOf(anchors[0].span) }, usable),
  })
}
