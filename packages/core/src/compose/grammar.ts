// One grammar, composed from layers. Every piece keeps the span that it was written at.
import type {
  Expansion,
  GrammarSyntax,
  Name,
  Narrowing,
  NodeMark,
  Pattern,
  Precedence,
  StateChange,
  TokenDeclaration,
  TokenRole,
} from '../read/syntax.js'
import type { Span } from '../text/source.js'

/** The grammar files of one layer, in name order. */
export interface GrammarLayer {
  /** As the equation names it. */
  readonly name: string
  readonly grammars: readonly GrammarSyntax[]
}

export interface Production {
  readonly rule: string
  readonly name?: Name
  /** With `EMPTY` and `EOF` resolved, and `super` replaced by the earlier body, whose pieces keep their own spans. */
  readonly body: Expansion
  readonly precedence?: Precedence
  /** It has no name, and its rule has a mark. So its node has children, and no fields. */
  readonly isFlat?: boolean
  readonly ties?: readonly Tie[]
  readonly span: Span
}

/** `drop part with witness`, or `without`. Each number is a tag that some symbols of the body have. */
export interface Tie {
  readonly part: number
  readonly witness: number
  readonly isWith: boolean
}

export interface Rule {
  readonly name: string
  /** In composed order: a later layer's come first. */
  readonly productions: readonly Production[]
  readonly isList: boolean
  readonly mark?: NodeMark
  /** What `%remove` took out. Its class stays, since earlier layers may refine it. */
  readonly removed?: readonly Production[]
  /** What has marked its productions, with each part named as it must be when insertions are written out. */
  readonly narrowings?: readonly Narrowing[]
  /** The rule's name where it was first defined. */
  readonly span: Span
}

export interface TokenType {
  readonly id: number
  /** Its declared name; for a literal without one, its text in double quotes. */
  readonly name: string
  /** Set for a literal. */
  readonly text?: string
  readonly category: string
  readonly isTrivia: boolean
  /** Ids of the tokens that `%soft` lets this one stand in for. */
  readonly softFor: readonly number[]
  /** For a token that the lexer never yields: its pattern, or the embedded language's rule that it stands for. */
  readonly demand?: Lexeme | GuestRule
  /** Absent for the built-in types. For a literal without a name, its span is the first use. */
  readonly declaration?: TokenDeclaration
}

export interface GuestRule {
  /** The name that `%embed` gives the language. */
  readonly guest: string
  readonly rule: string
}

/** Something that the lexer matches. */
export interface Lexeme {
  readonly pattern: Pattern
  readonly role: TokenRole
  readonly ignoreCase: boolean
  readonly states: readonly string[] | '*'
  readonly change?: StateChange
  /** Absent for `MORE`. */
  readonly type?: TokenType
  /** The pattern of a built-in comment is only its opening. */
  readonly comment?: 'line' | 'block'
  /** Absent for what is built in. */
  readonly declaration?: TokenDeclaration
}

export interface Grammar {
  readonly layers: readonly GrammarLayer[]
  /** In order of first definition. */
  readonly rules: ReadonlyMap<string, Rule>
  readonly start: string
  /** The declared tokens and private patterns after overrides, in order. Built-ins are here only if overridden. */
  readonly declarations: readonly TokenDeclaration[]
  /** By id. */
  readonly tokenTypes: readonly TokenType[]
  /** The token that a name in a rule means. Two names for one literal share a type. */
  readonly namedTokens: ReadonlyMap<string, TokenType>
  /** The token that a quoted text in a rule means. */
  readonly literalTokens: ReadonlyMap<string, TokenType>
  /** In the order that breaks ties. */
  readonly lexemes: readonly Lexeme[]
  /** What `<NAME>` means inside a pattern. */
  readonly patterns: ReadonlyMap<string, Pattern>
  /** `DEFAULT` is first. */
  readonly states: readonly string[]
  readonly options: {
    readonly ignoreCase: boolean
    readonly defaultTrivia: boolean
    readonly defaultTokens: boolean
    /** Alternatives are preferred strictly in their order, however they start. */
    readonly inOrder: boolean
  }
}
