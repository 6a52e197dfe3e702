// What a language's `%scope`, `%declares` and `%refers` say, sorted by class as each class is first met.
import type { AstNode } from '../tree/node.js'
import type { Selector } from '../tree/select.js'
import type { Token } from '../tree/token.js'
import type { Resolver } from './resolver.js'

interface AboutPart {
  readonly of: string
  /** The part as it was written, by which a later statement replaces or adds to this one. */
  readonly name: string
  readonly part: readonly Selector[]
}

export interface Declares extends AboutPart {
  readonly kind: string
  readonly isAfter?: boolean
  readonly isInside?: boolean
  readonly isAgain?: boolean
  /** The classes of the scopes that may hold it. */
  readonly within?: readonly string[]
}

export interface Refers extends AboutPart {
  readonly kinds: readonly string[]
  readonly owner?: readonly Selector[]
}

/** The statements, in order. */
export interface NameRules {
  readonly scopes: readonly { readonly of: string; readonly isShared?: boolean }[]
  readonly declares: readonly Declares[]
  readonly refers: readonly Refers[]
}

/** What the generator writes. It is behind a function, so that a bundler can leave it out. */
export type RulesSource = () => NameRules & {
  readonly Token: typeof Token
  readonly Resolver: typeof Resolver
  /** Those of the languages that it embeds. */
  readonly guests: readonly RulesSource[]
}

export interface ClassRules {
  readonly isScope: boolean
  readonly isShared: boolean
  readonly declares: readonly Declares[]
  readonly refers: readonly Refers[]
}

const finders = /* @__PURE__ */ new WeakMap<RulesSource, (node: AstNode) => ClassRules>()

/** Gives the rules for a node of a language, or of one that it embeds. */
export function ruleFinder(source: RulesSource): (node: AstNode) => ClassRules {
  if (finders.has(source)) return finders.get(source)!
  const withGuests = (each: RulesSource): ReturnType<RulesSource>[] => [each(), ...each().guests.flatMap(withGuests)]
  const languages = withGuests(source)
  // Each class has a list of its own.
  const known = new Map<AstNode['$kinds'], ClassRules>()
  function rulesFor(node: AstNode): ClassRules {
    const { $kinds } = node
    let rules = known.get($kinds)
    if (!rules)
      known.set(
        $kinds,
        (rules = classRules(
          languages.find(({ Token }) => Token === node.$Token)!,
          $kinds,
        )),
      )
    return rules
  }
  finders.set(source, rulesFor)
  return rulesFor
}

function classRules(rules: NameRules, kinds: readonly string[]): ClassRules {
  const isMeant = ({ of }: { of: string }): boolean => kinds.includes(of)
  const scopes = rules.scopes.filter(isMeant)
  const declares = new Map(rules.declares.filter(isMeant).map((each) => [each.name, each]))
  const refers = new Map<string, Refers>()
  for (const each of rules.refers.filter(isMeant)) {
    const earlier = refers.get(each.name)
    refers.set(each.name, { ...earlier, ...each, kinds: [...new Set([...(earlier?.kinds ?? []), ...each.kinds])] })
  }
  return {
    isScope: scopes.length > 0,
    isShared: scopes.some(({ isShared }) => isShared),
    declares: [...declares.values()],
    refers: [...refers.values()],
  }
}
