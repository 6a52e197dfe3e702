/**
 * The runtime's classes as a language's users see them. They are written out, rather than imported from aheadjs, because
 * their members name the final classes and because a built language ships without aheadjs.
 */
export const kernelTypes: string = `import type * as $final from "./language.mjs"
import type { $Concrete, $Start, $Visitor } from "./grammar.mjs"

type Child = $final.AstNode | $final.Token

export declare abstract class AstNode {
  constructor(...parts: unknown[])
  /** The name of its class. */
  readonly type: string
  /** An offset in UTF-16 units. */
  start: number
  end: number
  parent: $final.AstNode | null
  /** Its nodes and tokens, in source order. */
  get children(): Child[]
  /** Its own source. */
  get text(): string
  /** Its nodes by position, with null for an absent option. */
  get arg(): ($final.AstNode | null)[]
  /** Its tokens by position, with null for an absent option. */
  get tok(): ($final.Token | null)[]
  /** Its source with the leading trivia; on the root, the whole input. */
  print(): string
  /** An outline of the tree. */
  dump(): string
  /** Calls the handler named for its class, or else for its nearest ancestor class. */
  accept<Result, Data = undefined>(
    visitor: $Visitor<Result, Data> & ({ AstNode: unknown } | { [Name in $Concrete]: unknown }),
    data?: Data,
  ): Result
  accept<Result, Data = undefined>(visitor: $Visitor<Result, Data>, data?: Data): Result | undefined
  toString(): string
  toJSON(): object
}

export declare abstract class AstList extends $final.AstNode {
  items: Child[]
  separators: Child[];
  [Symbol.iterator](): IterableIterator<Child>
}

export declare class Token {
  constructor(...parts: unknown[])
  get type(): string
  get text(): string
  start: number
  end: number
  /** From 1. */
  get line(): number
  /** From 1. */
  get column(): number
  /** The trivia before it. */
  get leading(): string
  get category(): string
  /** Set by \`recover\` on a token that the text lacks. */
  missing?: true
  /** Set by \`recover\` on a token that the grammar has no place for. */
  skipped?: true
  toString(): string
  toJSON(): object
}

export declare class ParseError extends SyntaxError {
  offset: number
  line: number
  column: number
  /** The text of the token at \`offset\`, or null at the end of the input. */
  found: string | null
  /** The names of the token types that could have come instead. */
  expected: string[]
  fileName: string | undefined
}

export declare class Lexer {
  constructor(...parts: unknown[])
  /** The next token that is not trivia; at the end, and ever after, one of type \`EOF\`. */
  next(): $final.Token
  /** The whole text. */
  get input(): string
  /** Lengthens the token that \`super.next()\` just gave, and goes on reading after it. */
  extend(token: $final.Token, end: number): $final.Token
  /** Makes an empty token, by default at the start of the last token read. */
  make(type: string, offset?: number): $final.Token
  /** Makes a token that the parser reports as an error with this message. */
  invalid(message: string, offset?: number): $final.Token
  describe(error: $final.ParseError): string
}

export declare class Parser {
  describe(error: $final.ParseError): string
}

export declare class Main {
  run(tree: $Start): unknown
}

export type TraceEvent =
  | { readonly kind: "enter" | "exit" | "fail"; readonly rule: string; readonly offset: number; readonly depth: number }
  | { readonly kind: "token"; readonly token: $final.Token; readonly offset: number; readonly depth: number }

export interface ParseOptions<Rule> {
  /** The rule to start from. */
  readonly start?: Rule | undefined
  /** Named in errors. */
  readonly fileName?: string | undefined
  /** Called for each rule and token, in a parser built with \`trace\`. */
  readonly trace?: ((event: TraceEvent) => void) | undefined
}

export interface Language<Rules, Start extends keyof Rules> {
  readonly name: string
  readonly tokenTypes: readonly { readonly id: number; readonly name: string; readonly category: string }[]
  /** Throws a \`ParseError\` on bad text. */
  parse<Rule extends keyof Rules = Start>(text: string, options?: ParseOptions<Rule>): Rules[Rule]
  /** Every token, trivia too. It never throws. */
  tokenize(text: string): $final.Token[]
}

export interface Recovered<Tree> {
  tree: Tree
  errors: $final.ParseError[]
}

export interface Completion {
  /** Where the token would start. */
  from: number
  tokens: { name: string; text?: string }[]
}
`
