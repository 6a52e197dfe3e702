import type { Search } from '../search/search.js'
import type { AstNode } from '../tree/node.js'
import type { Source } from '../tree/source.js'
import type { Token, TokenRow } from '../tree/token.js'
import type { ParseError } from './parse-error.js'
import type { TraceEvent, Tracer } from './trace.js'

export interface ParseOptions {
  /** The rule that the whole text must match. */
  start?: string
  fileName?: string
  /** Called only by a parser built with the `trace` option. */
  trace?: (event: TraceEvent) => void
}

/** A rule's function. When the text does not fit, it throws the cursor. */
export type RuleFunction = (cursor: Cursor, minimumLevel: number) => AstNode

/** What the generator makes of a grammar. */
export interface Parts {
  readonly name: string
  readonly types: readonly TokenRow[]
  /** Sets of token types, one after another: `sets[set * types.length + id]` is 1 for a member. */
  readonly sets: Uint8Array
  readonly start: string
  readonly rules: Readonly<Record<string, RuleFunction>>
  readonly Token: typeof Token
  readonly ParseError: typeof ParseError
  /** Gives the next token that is not trivia, and sets the cursor's `kind`. */
  readonly scan: (cursor: Cursor) => Token
  /** Reads the whole text, leaving the cursor at its end, or throws a ParseError. */
  readonly read: (cursor: Cursor) => AstNode
  /** Only where a layer refines `Lexer` or `Parser`. */
  readonly describe?: (cursor: Cursor, error: ParseError, found: Token) => string
  /** Only with the `trace` option. */
  readonly Tracer?: typeof Tracer
}

/** All the state of one parse, so a refinement may start another in the middle of it. */
export interface Cursor {
  readonly parts: Parts
  readonly options: ParseOptions
  readonly rule: string
  readonly source: Source

  /** Where the lexer goes on. */
  offset: number
  state: number
  readonly stateStack: number[]
  /** When present, the lexer adds trivia here. */
  trivia?: Token[]

  /** The next token, and its type's id. */
  token: Token
  kind: number

  // Without search, errors come from what was wanted at the token that failed.
  /** By token set, the last token that was not in it. */
  readonly passed: Token[]
  wanted: number

  // With search, the text is lexed first.
  tokens: Token[]
  index: number
  /** The level from which no operator may take the expression just read as its left operand. */
  ceiling: number
  search?: Search
  guardSearch?: Search
  /** The most tokens that a search may go back over. */
  patience?: number
  /** How many tokens searches have gone back over. */
  retried?: number

  readonly tracer: Tracer | undefined
}

export function openCursor(parts: Parts, text: string, options: ParseOptions = {}): Cursor {
  const rule = options.start ?? parts.start
  if (typeof text !== 'string') throw new TypeError(`${parts.name} reads a string, not ${typeof text}`)
  if (!Object.hasOwn(parts.rules, rule)) throw new TypeError(`${parts.name} has no rule named ${rule}`)
  return {
    parts,
    options,
    rule,
    source: { text },
    offset: 0,
    state: 0,
    stateStack: [],
    token: null as never,
    kind: 0,
    passed: [],
    wanted: -1,
    tokens: null as never,
    index: 0,
    ceiling: 0,
    tracer: parts.Tracer && new parts.Tracer(options.trace),
  }
}
