import type { AstNode, Child } from '../tree/node.js'
import type { Token } from '../tree/token.js'

export interface Declaration {
  readonly name: string
  readonly kind: string
  readonly token: Token
  /** The node that declares it. */
  readonly node: AstNode
  /** Those in this tree, in source order. A place that declares it again is among them. */
  readonly references: Reference[]
}

export interface Reference {
  readonly name: string
  readonly token: Token
  /** Absent for an unknown name, and for a global that was given as a string. */
  declaration: Declaration | undefined
}

export interface NameProblem {
  /** `unknown-name`, `duplicate-name`, or a layer's own. */
  readonly code: string
  readonly message: string
  readonly start: number
  readonly end: number
}

export interface NamesOptions {
  /** What is known outside the tree: plain names, which are of any kind, and the `shared` declarations of other trees. */
  readonly globals?: Iterable<string | Declaration> | undefined
}

/** Each list is in source order. */
export interface ResolvedNames {
  readonly declarations: readonly Declaration[]
  readonly references: readonly Reference[]
  readonly problems: readonly NameProblem[]
  /** The declarations that other files can see. */
  readonly shared: readonly Declaration[]
  /** The declarations that a name at an offset could mean, those of the nearest scope first. */
  visibleAt(offset: number): Declaration[]
}

/** A layer refines this for what `%scope`, `%declares` and `%refers` cannot say. One is made for each call of `names`. */
export class Resolver {
  declare readonly options: NamesOptions

  constructor(options: NamesOptions) {
    this.options = options
  }

  /** The name that a token or a node spells, such as one without its quotes. */
  nameOf(part: Child): string {
    return part.text
  }

  /** Equal for two names that mean the same, such as those that differ only in case. */
  keyOf(name: string): string {
    return name
  }

  /** Asked for a name that no scope has, as an import may need. `true` says that it is known, and has no declaration. */
  findElsewhere(_reference: Reference, _kinds: readonly string[]): Declaration | boolean {
    return false
  }

  /** The problems to report. A language's own checks go here. */
  problemsIn(_tree: AstNode, found: ResolvedNames): readonly NameProblem[] {
    return found.problems
  }
}
