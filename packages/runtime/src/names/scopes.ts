// One walk over a tree finds its scopes, what is declared in each, and the names that are used.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { type Selector, select } from '../tree/select.js'
import type { Token } from '../tree/token.js'
import type { Declaration, Reference, Resolver } from './resolver.js'
import type { ClassRules, Declares, Refers } from './rules.js'

export interface Scope {
  readonly node: AstNode
  readonly outer: Scope | undefined
  readonly depth: number
  /** In source order. */
  readonly inner: Scope[]
  readonly isShared: boolean
  /** By kind and key. */
  readonly entries: Map<string, Entry>
  /** By the classes that a rule lists, the nearest scope of one of them. */
  nearest?: Map<readonly string[], Scope>
}

interface Mention {
  readonly part: Child
  readonly key: string
  readonly scope: Scope
}

export interface Entry extends Mention {
  readonly declaration: Declaration
  readonly rule: Declares
  /** It is visible from this offset. */
  readonly from: number
}

export interface Use extends Mention {
  readonly reference: Reference
  readonly rule: Refers
  /** With `of`, the child that refers to what holds this name. */
  readonly owner: Child | undefined
}

export interface Survey {
  readonly root: Scope
  readonly scopeOf: ReadonlyMap<AstNode, Scope>
  /** These two are in source order. No entry is in its scope yet. */
  readonly entries: readonly Entry[]
  readonly uses: readonly Use[]
}

/** No kind has a space in it. */
export function slotOf(kind: string, key: string): string {
  return `${kind} ${key}`
}

export function survey(tree: AstNode, rulesFor: (node: AstNode) => ClassRules, resolver: Resolver): Survey {
  const scopeOf = new Map<AstNode, Scope>()
  const entries: Entry[] = []
  const uses: Use[] = []
  // A long sum is a deep tree, so this has a stack of its own.
  const pending: [AstNode, Scope | undefined][] = [[tree, undefined]]
  for (let next; (next = pending.pop());) {
    const [node, outer] = next
    const { isScope, isShared, declares, refers } = rulesFor(node)
    let scope = outer!
    if (isScope || !outer) {
      scope = { node, outer, depth: outer ? outer.depth + 1 : 0, inner: [], isShared, entries: new Map() }
      outer?.inner.push(scope)
      scopeOf.set(node, scope)
    }
    for (const rule of declares) {
      const around = rule.isInside ? scope : (outer ?? scope)
      const home = rule.within ? nearestOf(around, rule.within) : around
      for (const [part, token] of namesIn(node, rule.part)) {
        const name = resolver.nameOf(part)
        const declaration = { name, kind: rule.kind, token, node, references: [] }
        entries.push({
          part,
          key: resolver.keyOf(name),
          scope: home,
          declaration,
          rule,
          from: rule.isAfter ? node.end : 0,
        })
      }
    }
    for (const rule of refers) {
      const owner = rule.owner && partsOf(node, rule.owner).at(-1)
      for (const [part, token] of namesIn(node, rule.part)) {
        const name = resolver.nameOf(part)
        uses.push({
          part,
          key: resolver.keyOf(name),
          scope,
          reference: { name, token, declaration: undefined },
          rule,
          owner,
        })
      }
    }
    for (const child of node.$nodesLastFirst()) pending.push([child, scope])
  }
  // A node's own names were noted before those of the children that come before them.
  entries.sort((a, b) => a.declaration.token.start - b.declaration.token.start)
  uses.sort((a, b) => a.reference.token.start - b.reference.token.start)
  return { root: scopeOf.get(tree)!, scopeOf, entries, uses }
}

/** The answer is noted in each scope on the way, so that no way is gone twice. */
function nearestOf(from: Scope, classes: readonly string[]): Scope {
  const passed: Scope[] = []
  let scope = from
  for (; scope.outer && !scope.nearest?.has(classes); scope = scope.outer) {
    const { $kinds } = scope.node
    if (classes.some((name) => $kinds.includes(name))) break
    passed.push(scope)
  }
  const found = scope.nearest?.get(classes) ?? scope
  for (const each of passed) (each.nearest ??= new Map()).set(classes, found)
  return found
}

function partsOf(node: AstNode, selectors: readonly Selector[]): Child[] {
  const children = node.children.map((child) => ({ child }))
  return [...new Set(select(selectors, node, children).map(({ child }) => child))]
}

/** Each name in a part, with its last token. A list stands for its items. What `recover` has made up is no name. */
function namesIn(node: AstNode, selectors: readonly Selector[]): [Child, Token][] {
  return partsOf(node, selectors)
    .flatMap((part) =>
      isNode(part) && part.$kinds.includes('AstList') ? [...(part as AstNode & Iterable<Child>)] : part,
    )
    .flatMap((part): [Child, Token][] => {
      let token: Child | undefined = part
      while (token && isNode(token)) token = token.children.at(-1)
      return token && !token.missing && !token.skipped ? [[part, token]] : []
    })
}
