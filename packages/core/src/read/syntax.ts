// The syntax tree of one .b file. Names are not resolved yet.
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
  | { readonly kind: 'repeat'; readonly item: Pattern; readonly min: number; readonly max: number }

export type TokenRole = 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN'

export type StateChange = { readonly kind: 'switch' | 'push'; readonly state: Name } | { readonly kind: 'pop' }

export interface TokenDeclaration {
  readonly name?: Name
  /** Absent for a `%token`, which only a refined lexer makes. */
  readonly pattern?: Pattern
  readonly role: TokenRole
  readonly isPrivate: boolean
  readonly ignoreCase: boolean
  readonly states: readonly string[] | '*'
  readonly change?: StateChange
  readonly span: Span
}

/** A rule or token by name, or a token by its text. */
export interface SymbolUse {
  readonly kind: 'name' | 'literal'
  readonly text: string
  readonly label?: Name
  readonly span: Span
}

/**
 * `[x]` and `x?` are `option`; `x*` and `x+` are `repeat`. `EMPTY`, `EOF` and `super` are read as names, since a
 * grammar may define them. Composing turns `EMPTY` into a sequence of nothing, and `EOF` into `eof`.
 */
export type Expansion =
  | SymbolUse
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expansion[]; readonly span: Span }
  | { readonly kind: 'option' | 'guard'; readonly item: Expansion; readonly span: Span }
  | { readonly kind: 'repeat'; readonly item: Expansion; readonly min: 0 | 1; readonly span: Span }
  | { readonly kind: 'eof'; readonly span: Span }

export interface Precedence {
  readonly associativity: 'left' | 'right' | 'nonassoc'
  readonly level: number
  readonly span: Span
}

export interface Alternative {
  readonly body: Expansion
  readonly name?: Name
  readonly precedence?: Precedence
  readonly span: Span
}

export type Statement =
  | { readonly kind: 'token'; readonly token: TokenDeclaration }
  | { readonly kind: 'rule'; readonly name: Name; readonly alternatives: readonly Alternative[] }
  | { readonly kind: 'require' | 'start' | 'abstract' | 'remove'; readonly name: Name }
  | { readonly kind: 'soft'; readonly words: readonly SymbolUse[]; readonly as: Name }
  | { readonly kind: 'category'; readonly category: Name; readonly tokens: readonly SymbolUse[] }
  | { readonly kind: 'option'; readonly name: Name; readonly value: Name }
  /** Java that is read past. `defines` is the name of a `JAVACODE` production. */
  | { readonly kind: 'java'; readonly span: Span; readonly defines?: string }

export interface GrammarSyntax {
  readonly file: SourceFile
  readonly statements: readonly Statement[]
}
