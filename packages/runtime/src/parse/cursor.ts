import type { KnownOpeners } from '../explain/earlier.js'
import type { Wording } from '../explain/facts.js'
import type { AstNode } from '../tree/node.js'
import { type Span, spanOf } from '../tree/span.js'
import { type Tape, createTape, passingToken } from '../tree/tape.js'
import type { Token, TokenRow } from '../tree/token.js'
import { type DeadEnds, addTrivia } from './lexer-support.js'
import type { Mistake } from './mistake.js'
import type { ParseOptions, ReadOptions } from './options.js'
import type { ParseError } from './parse-error.js'
import type { FailedRuns } from './pattern-machine.js'
import type { Tracer } from './trace.js'

/** What the generator makes of a grammar. Its rule functions are written for one kind of cursor. */
export interface Parts<Mode extends Reader = Reader> {
  readonly name: string
  readonly types: readonly TokenRow[]
  /** Sets of token types, one after another: `sets[set * types.length + id]` is 1 for a member. */
  readonly sets: Uint8Array
  readonly wording: Wording
  readonly start: string
  readonly rules: Readonly<Record<string, { read(cursor: Mode, window: number): AstNode | undefined }['read']>>
  readonly Mode: new (parts: never, text: string, options?: ParseOptions) => Mode
  readonly Token: typeof Token
  readonly ParseError: typeof ParseError
  /** Adds the next token that is not trivia to the tape, and gives its type's id. */
  readonly scan: (cursor: Cursor) => number
  /** The same, by the grammar's patterns alone. It differs where a layer refines `Lexer`. */
  readonly scanText: (cursor: Cursor) => number
  /** How many lexical states it has. */
  readonly stateCount: number
  /** Only where a layer refines `Lexer` or `Parser`. */
  readonly describe?: (
    cursor: Cursor,
    makeError: () => ParseError,
    found: Token,
    mistake: Mistake,
    problem: string,
  ) => string | undefined
  /** Only where a rule has a `#` mark. Gives the tree that the user sees. */
  readonly reshape?: (root: AstNode) => AstNode
  /** Only with the `trace` option. */
  readonly Tracer?: typeof Tracer
}

const NO_OPTIONS: ReadOptions = {}

/** All the state of one pass over a text, so a refinement may start another in the middle of it. By itself it only lexes. */
export class Cursor implements DeadEnds {
  declare readonly parts: Parts
  declare readonly options: ReadOptions
  declare readonly rule: string
  declare readonly tape: Tape
  declare readonly tracer: Tracer | undefined

  /** Where the lexer goes on. */
  offset = 0
  state = 0
  stateStack: number[] = []
  /** When present, the lexer adds trivia here. */
  trivia: Token[] | undefined
  vainTo = 0
  cutAt = 0
  readonly trodden: Uint8ClampedArray[] = []
  stalledAt = -1
  stalls = 0
  // Few texts need these. But added later, each would change the cursor's shape, and undo the rule functions' optimised code.
  failedRuns: FailedRuns['failedRuns']
  /** The instances of a language's own `Lexer` and `Parser`. */
  lexer: object | undefined
  parser: object | undefined
  /** What `explain` keeps from one error to the next. */
  openers: KnownOpeners | undefined
  charactersTried: number | undefined

  /** The next token's index on the tape, and its type's id. */
  index = 0
  kind = 0

  constructor(parts: Parts, text: string, options: ReadOptions = NO_OPTIONS) {
    const rule = options.start ?? parts.start
    if (typeof text !== 'string') throw new TypeError(`${parts.name} reads a string, not ${typeof text}`)
    if (rule !== parts.start && !Object.hasOwn(parts.rules, rule))
      throw new TypeError(`${parts.name} has no rule named ${rule}`)
    this.parts = parts
    this.options = options
    this.rule = rule
    this.tape = createTape(text)
    options.$window?.opened(this.tape)
    this.tracer = parts.Tracer && options.trace && new parts.Tracer(options.trace, this.tape, parts.Token)
  }

  noteTrivia(id: number, start: number, end: number): void {
    addTrivia(this.trivia!, new this.parts.Token(this.tape.source, id, start, start, end))
  }

  /** The lexer has read from `start` to `reach` toward a token of type `aim`, in vain. Gives a new end for what it has instead, or 0. */
  overrun(kind: number, start: number, reach: number, aim: number): number {
    const overrun = [reach === this.cutAt ? this.vainTo : reach, aim] as const
    ;(this.tape.overruns ??= {})[start] = overrun
    return this.options.$widen?.(this.parts, this.tape.text, kind, start, overrun) ?? 0
  }

  /** The lexer has come to the end of the text, on its way through a token. */
  ranOut(): void {
    this.options.$window?.ranOut()
  }

  tokenAt(index: number): Token {
    return passingToken(this.tape, index, this.parts.Token)
  }

  /** An array for a repeat's children. */
  array(first?: unknown): unknown[] {
    const array = this.tape.spare.pop() ?? []
    if (first !== undefined) array.push(first)
    return array
  }

  /** The span of a node that ends with the token just taken. */
  spanFrom(start: number): Span {
    return spanOf(this.tape, start, this.index - start)
  }
}

/** A parser's mode: `DirectReader`, `SearchingReader` or `ContextReader`. */
export interface Reader extends Cursor {
  /** The tree of the whole text, with the cursor at its end; or nothing, if the text has a mistake. */
  read(): AstNode | undefined
  /** Why `read` gave nothing. */
  mistake(): Mistake
}

export function openReader(parts: Parts, text: string, options?: ParseOptions): Reader {
  return new parts.Mode(parts as never, text, options)
}
