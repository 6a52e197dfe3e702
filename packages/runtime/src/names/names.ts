// `names`: what each name in a tree means.
import { nearestName } from '../explain/nearest.js'
import type { AstNode } from '../tree/node.js'
import { lineAndColumn } from '../tree/source.js'
import { Lookup, scopeAt, visibleIn } from './lookup.js'
import type { Declaration, NameProblem, NamesOptions, Reference, ResolvedNames, Resolver } from './resolver.js'
import { type RulesSource, ruleFinder } from './rules.js'
import { type Entry, type Scope, type Survey, type Use, slotOf, survey } from './scopes.js'

/** To suggest a name takes a look at all that are visible, so only this many problems get one. */
const MOST_SUGGESTIONS = 100

export function names(source: RulesSource, tree: AstNode, options: NamesOptions = {}): ResolvedNames {
  const { Resolver: Refined, Token } = source()
  if (tree?.$Token !== Token) throw new TypeError('names() takes a tree of its own language, from parse() or recover()')
  const resolver = new Refined(options)
  const found = new Binder(survey(tree, ruleFinder(source), resolver), resolver).bind()
  return { ...found, problems: resolver.problemsIn(tree, found).toSorted((a, b) => a.start - b.start) }
}

class Binder {
  readonly #survey: Survey
  readonly #resolver: Resolver
  readonly #references: Reference[] = []
  readonly #problems: NameProblem[] = []
  readonly #own = new Set<Declaration>()
  /** The globals: plain names by key, and declarations by kind and key. */
  readonly #plain = new Map<string, string>()
  readonly #foreign = new Map<string, Declaration>()

  constructor(found: Survey, resolver: Resolver) {
    this.#survey = found
    this.#resolver = resolver
    for (const each of resolver.options.globals ?? [])
      if (typeof each === 'string') this.#plain.set(resolver.keyOf(each), each)
      else this.#foreign.set(slotOf(each.kind, resolver.keyOf(each.name)), each)
  }

  bind(): ResolvedNames {
    const { root, entries, uses } = this.#survey
    const declared = entries.filter((entry) => this.#declare(entry))
    const lookup = new Lookup(declared)
    for (const use of uses) if (!use.rule.owner) this.#bindFree(use, lookup.find(use))
    // In source order, so that in `a.b.c` each is bound before the one that it owns.
    const byEnd = new Map(uses.map(({ part, reference }) => [part.end, reference]))
    for (const use of uses) if (use.owner) this.#bindMember(use, byEnd.get(use.owner.end)?.declaration)

    const references = [...uses.map(({ reference }) => reference), ...this.#references]
    references.sort((a, b) => a.token.start - b.token.start)
    for (const each of references) if (this.#own.has(each.declaration!)) each.declaration!.references.push(each)
    const declarationsOf = (some: readonly Entry[]): Declaration[] => some.map(({ declaration }) => declaration)
    return {
      declarations: [...this.#own],
      references,
      problems: this.#problems,
      shared: declarationsOf(declared.filter(({ scope }) => scope.isShared)),
      visibleAt: (offset) => this.#withForeign(visibleIn(scopeAt(root, offset), offset)),
    }
  }

  /** Gives whether the entry is the first of its name and kind in its scope. */
  #declare(entry: Entry): boolean {
    const { declaration, scope, key, rule, part } = entry
    const { name, kind, token } = declaration
    const first = scope.entries.get(slotOf(kind, key))
    if (first && (rule.isAgain || first.rule.isAgain)) {
      this.#references.push({ name, token, declaration: first.declaration })
      return false
    }
    this.#own.add(declaration)
    if (first) {
      const { $source, start } = first.declaration.token
      const message = `The ${kind} ${JSON.stringify(name)} is already declared, on line ${lineAndColumn($source, start)[0]}`
      this.#problems.push({ code: 'duplicate-name', message, start: part.start, end: part.end })
    } else scope.entries.set(slotOf(kind, key), entry)
    return !first
  }

  #bindFree(use: Use, entry: Entry | undefined): void {
    const { reference, key, rule, scope } = use
    const found =
      entry?.declaration ??
      rule.kinds.map((kind) => this.#foreign.get(slotOf(kind, key))).find(Boolean) ??
      (this.#plain.has(key) || this.#resolver.findElsewhere(reference, rule.kinds))
    if (typeof found === 'object') reference.declaration = found
    if (found) return
    const visible = (): Declaration[] => this.#withForeign(visibleIn(scope, reference.token.start))
    this.#reportUnknown(use, '', visible, this.#plain.values())
  }

  /** Of an owner that is unknown, or whose scope is in another tree, nothing can be said. */
  #bindMember(use: Use, owner: Declaration | undefined): void {
    if (!owner || !this.#own.has(owner)) return
    const entries: Scope['entries'] = this.#survey.scopeOf.get(owner.node)?.entries ?? new Map()
    const entry = use.rule.kinds.map((kind) => entries.get(slotOf(kind, use.key))).find(Boolean)
    const members = (): Declaration[] => [...entries.values()].map(({ declaration }) => declaration)
    if (entry) use.reference.declaration = entry.declaration
    else this.#reportUnknown(use, ` in ${JSON.stringify(owner.name)}`, members, [])
  }

  #reportUnknown(
    { reference, rule, part }: Use,
    place: string,
    visible: () => Declaration[],
    more: Iterable<string>,
  ): void {
    const candidates = (): string[] => [
      ...visible().flatMap(({ kind, name }) => (rule.kinds.includes(kind) ? name : [])),
      ...more,
    ]
    const near = this.#problems.length < MOST_SUGGESTIONS && nearestName(reference.name, candidates())
    const suggestion = near ? `. Did you mean ${JSON.stringify(near)}?` : ''
    const message = `There is no ${rule.kinds.join(' or ')} ${JSON.stringify(reference.name)}${place}${suggestion}`
    this.#problems.push({ code: 'unknown-name', message, start: part.start, end: part.end })
  }

  #withForeign(entries: readonly Entry[]): Declaration[] {
    const hidden = new Set(entries.map(({ declaration, key }) => slotOf(declaration.kind, key)))
    const foreign = [...this.#foreign].flatMap(([slot, declaration]) => (hidden.has(slot) ? [] : declaration))
    return [...entries.map(({ declaration }) => declaration), ...foreign]
  }
}
