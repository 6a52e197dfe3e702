import { Cursor, type Parts } from '../parse/cursor.js'
import { EOF } from '../tree/token.js'
import type { Context } from './contexts.js'

export type LexerState = Pick<Context, 'state' | 'stateStack'>

/** One match of the lexer, and the states that it left the lexer in. */
export interface Piece extends LexerState {
  readonly id: number
  readonly start: number
  readonly end: number
}

/** Reads the trivia before a token again, a match at a time. */
export class TriviaLexer extends Cursor {
  #pieces: Piece[] = []
  readonly #text: string
  readonly #scanText: Parts['scan']

  constructor(parts: Parts, text: string, scanText: Parts['scan']) {
    super(parts, '')
    this.#text = text
    this.#scanText = scanText
    this.trivia = []
  }

  piecesBetween(from: number, to: number, { state, stateStack }: LexerState): Piece[] {
    const { tape } = this
    const pieces: Piece[] = (this.#pieces = [])
    Object.assign(tape, { text: this.#text.slice(0, to), end: from })
    Object.assign(this, { offset: from, state, stateStack: [...stateStack], vainTo: 0, trodden: [] })
    // A token that a refined lexer drops is trivia too.
    for (let kind; ((tape.length = tape.bases.length = 0), (kind = this.#scanText(this))) !== EOF;)
      this.noteTrivia(kind, pieces.at(-1)?.end ?? from, this.offset)
    return pieces
  }

  override noteTrivia(id: number, start: number, end: number): void {
    this.#pieces.push({ id, start, end, state: this.state, stateStack: [...this.stateStack] })
  }
}
