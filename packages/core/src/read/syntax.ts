// The syntax tree of one .b file. Names are not resolved yet.
import type { Gap } from '@aheadjs/runtime/format'
import type { SourceFile, Span } from '../text/source.js'

export interface Name {
  readonly text: string
  readonly span: Span
}

/** An inclusive range of code points, or a Unicode property such as `L` or `Script=Greek`. */
export type SetMember = readonly [number, number] | { readonly property: string; readonly negated: boolean }

export type Pattern =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'set'; readonly members: readonly SetMember[]; readonly negated: boolean }
  | { readonly kind: 'reference'; readonly name: Name }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Pattern[] }
  | {
      readonly kind: 'repeat'
      readonly item: Pattern
      readonly min: number
      readonly max: number
      readonly isLazy?: boolean
    }

export type TokenRole = 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN'

export type StateChange = ({ readonly kind: 'switch' | 'push'; readonly state: Name } | { readonly kind: 'pop' }) & {
  /** A further change, made after this one. */
  readonly next?: StateChange
}

export interface TokenDeclaration {
  readonly name?: Name
  /** Absent for a `%token`, which only a refined lexer makes. */
  readonly pattern?: Pattern
  readonly role: TokenRole
  readonly isPrivate: boolean
  readonly ignoreCase: boolean
  /** It is exempt from the `IGNORE_CASE` option. */
  readonly matchesCase?: boolean
  /** The lexer never yields it: it is tried where a rule wants it. */
  readonly isOnDemand?: boolean
  /** On a tie it ranks by its place, even as a literal. It may match no text, in order to change the state. */
  readonly isInOrder?: boolean
  /** The token that it gives, in place of one of its own name. */
  readonly as?: Name
  /** The method of `Parser` that says where it really ends. */
  readonly end?: Name
  readonly states: readonly string[] | '*'
  readonly change?: StateChange
  readonly span: Span
}

export interface Label extends Name {
  /** Written `name+=`: the field is an array, however few children it has. */
  readonly isArray?: boolean
}

/** A rule or token by name, an embedded language's rule as `Guest.Rule`, a token by its text, or any token but some. */
export interface SymbolUse {
  readonly kind: 'name' | 'literal' | 'any'
  readonly text: string
  readonly except?: readonly SymbolUse[]
  readonly label?: Label
  /** Written `%single(List)`, or narrowed to that: here the list has at most one item. */
  readonly isSingle?: boolean
  /** Set by `%narrow`: it keeps its field and its token, and matches nothing. */
  readonly isDropped?: boolean
  /** Set by `%narrow`: here the rule takes only the operators above this level. */
  readonly above?: number
  /** Set by `%narrow`: the numbers by which its production's ties know it. */
  readonly tags?: readonly number[]
  readonly span: Span
}

/** How often the item of an option or a repeat may come. */
export interface Rounds {
  readonly least: 0 | 1
  readonly most: number
}

/**
 * `[x]` and `x?` are `option`; `x*` and `x+` are `repeat`. `EMPTY`, `EOF` and `super` are read as names, since a
 * grammar may define them. Composing turns `EMPTY` into a sequence of nothing, and `EOF` into `eof`.
 */
export type Expansion =
  | SymbolUse
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expansion[]; readonly span: Span }
  | Rounded
  | { readonly kind: 'guard'; readonly item: Expansion; readonly isNegated?: boolean; readonly span: Span }
  | { readonly kind: 'when' | 'unless' | 'then'; readonly name: Name; readonly span: Span }
  | { readonly kind: 'eof'; readonly span: Span }

/** An option or a repeat. With `%anyorder`, the item is a rule, and each of its productions may come once. */
export type Rounded = {
  readonly item: Expansion
  readonly isLazy?: boolean
  /** Set by `%narrow`. The fields of a class follow what was written, and the parser follows this. */
  readonly rounds?: Rounds
  readonly span: Span
} & ({ readonly kind: 'option' } | { readonly kind: 'repeat'; readonly min: 0 | 1; readonly isAnyOrder?: boolean })

export interface Precedence {
  readonly associativity: 'left' | 'right' | 'nonassoc' | 'postfix'
  readonly level: number
  readonly span: Span
}

export interface Alternative {
  readonly body: Expansion
  readonly name?: Name
  /** Written `::+ Name`: it joins the productions of that name, and replaces none. */
  readonly isFurther?: boolean
  readonly precedence?: Precedence
  readonly span: Span
}

/** JJTree's mark on a rule: `#void`, `#Name`, `#Name(2)` or `#Name(>1)`. */
export interface NodeMark {
  /** Absent for `#void`. */
  readonly name?: Name
  /** It takes this many of the last nodes, even from before its rule. */
  readonly count?: number
  /** It is made only if its rule has made more nodes than this. */
  readonly above?: number
}

export interface RuleStatement {
  readonly kind: 'rule'
  readonly name: Name
  readonly mark?: NodeMark
  readonly alternatives: readonly Alternative[]
}

/** Code in a target language, which is read past. */
export interface CodeStatement {
  readonly kind: 'java'
  readonly span: Span
  /** The name of a production that is only this code. */
  readonly defines?: string
  /** What leaving it out does, if that can change what parses. */
  readonly effect?: string
}

export interface Insertion {
  readonly kind: 'extend'
  readonly target: Name
  readonly side: 'before' | 'after'
  /** Labels or symbols, of which the first that the production has is used. */
  readonly anchors: readonly SymbolUse[]
  readonly body: Expansion
  readonly span: Span
}

/** A label, a symbol or a literal of a production. */
export interface PartName {
  readonly symbol: SymbolUse
  /** Which of its occurrences are meant, from 1. */
  readonly ordinals?: readonly number[]
}

/** One of the things that a `%narrow` lists. */
export interface Narrowing {
  readonly kind: 'narrow'
  readonly target: Name
  readonly verb: 'drop' | 'require' | 'single' | 'bind'
  readonly part: PartName
  /** The level that `bind` names. */
  readonly above?: number
  /** The part is dropped only with any of these, or only without all of them. */
  readonly condition?: { readonly isWith: boolean; readonly parts: readonly PartName[] }
  readonly span: Span
}

/** `%abstract Name : A, B ;`: a class with no syntax, and the classes that go beneath it. */
export interface Superclass {
  readonly kind: 'superclass'
  readonly name: Name
  readonly members: readonly Name[]
}

/** One of the things that a `%layout` lists. */
export interface Hint {
  /** Absent for the last three. */
  readonly gap?: Gap
  readonly says: 'before' | 'after' | 'around' | 'between' | 'indent' | 'merge' | 'verbatim'
  /** With none, it is about the whole node. */
  readonly parts: readonly SymbolUse[]
  readonly span: Span
}

export interface Layout {
  readonly kind: 'layout'
  readonly classes: readonly Name[]
  readonly hints: readonly Hint[]
}

/** `%merge Operand into Expr above 30`: the operators of both rules are on one ladder, of which `lower` is the top. */
export interface Merge {
  readonly kind: 'merge'
  readonly lower: Name
  readonly upper: Name
  readonly above: number
}

export interface Scoping {
  readonly kind: 'scope'
  readonly classes: readonly Name[]
  readonly isShared: boolean
}

export interface Declaring {
  readonly kind: 'declares'
  readonly target: Name
  readonly part: SymbolUse
  /** The kind of thing that it declares. */
  readonly declared: Name
  readonly isAfter: boolean
  readonly isInside: boolean
  readonly isAgain: boolean
  readonly within: readonly Name[]
}

export interface Referring {
  readonly kind: 'refers'
  readonly target: Name
  readonly part: SymbolUse
  readonly kinds: readonly Name[]
  readonly owner: SymbolUse | undefined
}

export type Statement =
  | Scoping
  | Declaring
  | Referring
  | Layout
  | Merge
  | Superclass
  | Insertion
  | Narrowing
  | { readonly kind: 'needs' | 'before'; readonly operand: Name }
  | { readonly kind: 'embed'; readonly operand: Name; readonly name: Name }
  | { readonly kind: 'token'; readonly token: TokenDeclaration }
  | RuleStatement
  | { readonly kind: 'require' | 'start' | 'abstract' | 'remove' | 'ambiguous'; readonly name: Name }
  | { readonly kind: 'reserved'; readonly words: readonly SymbolUse[] }
  | { readonly kind: 'soft'; readonly words: readonly SymbolUse[]; readonly as: SymbolUse }
  | { readonly kind: 'category'; readonly category: Name; readonly tokens: readonly SymbolUse[] }
  | { readonly kind: 'label'; readonly label: Name; readonly symbols: readonly SymbolUse[] }
  | { readonly kind: 'option'; readonly name: Name; readonly value: Name }
  | CodeStatement

export interface GrammarSyntax {
  readonly file: SourceFile
  readonly statements: readonly Statement[]
}
