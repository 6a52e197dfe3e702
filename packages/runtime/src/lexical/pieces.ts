// Trivia as white space, line ends and comments, cut by the lexer of the tokens around it.
import { type LexerState, TriviaLexer } from '../context/trivia.js'
import type { Parts } from '../parse/cursor.js'
import { lineEnd } from '../tree/source.js'
import type { Token } from '../tree/token.js'
import { INITIAL, firstTokenIn, languageOf, statesAround } from './probe.js'

/** A `lineComment` would take in what is put after it on its line. Only a comment can have a line end inside it. */
export type TriviaKind = 'space' | 'lineEnd' | 'blockComment' | 'lineComment' | 'byteOrderMark'

export interface TriviaPiece {
  readonly kind: TriviaKind
  /** Offsets in the trivia. For a token's `leading` as it was read, add `token.start - token.leading.length`. */
  readonly start: number
  readonly end: number
}

interface Match {
  readonly isComment: boolean
  readonly start: number
  end: number
  /** The lexer's state where it starts. */
  readonly from: LexerState
}

/** The pieces of some trivia between two tokens, which make up all of it. `left` is absent at the start of a text. */
export function piecesOf(trivia: string, left: Token | undefined, right: Token): TriviaPiece[] {
  const pieces: TriviaPiece[] = []
  if (!trivia.trim()) {
    addBlanks(pieces, trivia, 0, trivia.length)
    return pieces
  }
  const [parts, state] = lexerFor(trivia, left, right)
  for (const { isComment, start, end, from } of matchesIn(parts, trivia, state)) {
    // The pattern of a comment may include the end of its line.
    const commentEnd = isComment ? start + trivia.slice(start, end).replace(/\r?\n$|\r$/, '').length : start
    if (isComment) {
      const [longer] = matchesIn(parts, `${trivia.slice(start, commentEnd)} x`, from)
      pieces.push({
        kind: longer.end === commentEnd - start + 2 ? 'lineComment' : 'blockComment',
        start,
        end: commentEnd,
      })
    }
    addBlanks(pieces, trivia, commentEnd, end)
  }
  return pieces
}

/** Between a host's token and a guest's, the trivia is in one of two languages. */
function lexerFor(trivia: string, left: Token | undefined, right: Token): [Parts, LexerState] {
  if (!left) return [languageOf(right), INITIAL]
  const [parts, { between }] = [languageOf(left), statesAround(left, right)]
  const isOwn = parts === languageOf(right) || firstTokenIn(parts, `${trivia}\n`, between).start >= trivia.length
  return isOwn ? [parts, between] : [languageOf(right), INITIAL]
}

/** A comment that is read in a lexical state of its own is many matches to the lexer, and one here. */
function matchesIn(parts: Parts, trivia: string, initial: LexerState): Match[] {
  // The last comment may need a line end to be one.
  const text = `${trivia}\n`
  const matches: Match[] = []
  let from = initial
  for (const piece of new TriviaLexer(parts, text, parts.scanText).piecesBetween(0, text.length, initial)) {
    const [last, start, end] = [matches.at(-1), piece.start, Math.min(piece.end, trivia.length)]
    if (start < end) {
      const isSpace = parts.types[piece.id][1] === 'whitespace'
      const isInside = last?.isComment && !isSpace && !isSameState(last.from, from)
      const isComment = !isSpace && trivia.slice(start, end).trim() !== ''
      if (isInside || (last && !last.isComment && !isComment)) last.end = end
      else matches.push({ isComment, start, end, from })
    }
    from = piece
  }
  return matches
}

function isSameState(a: LexerState, b: LexerState): boolean {
  return a.state === b.state && a.stateStack.length === b.stateStack.length
}

function addBlanks(pieces: TriviaPiece[], trivia: string, from: number, to: number): void {
  const blanks = trivia.slice(from, to)
  for (let at = 0, end; at < blanks.length; at = end) {
    end = lineEnd(blanks, at)
    let kind: TriviaKind = end > at ? 'space' : 'lineEnd'
    if (from + at === 0 && blanks[0] === '\ufeff') [kind, end] = ['byteOrderMark', 1]
    if (kind === 'lineEnd') end += blanks.startsWith('\r\n', at) ? 2 : 1
    const last = pieces.at(-1)
    // A comment's pattern may stop at the `\n` of `\r\n`, or between the two.
    if (kind === 'lineEnd' && last?.kind === kind && trivia.slice(last.start, from + end) === '\r\n')
      pieces[pieces.length - 1] = { ...last, end: from + end }
    else pieces.push({ kind, start: from + at, end: from + end })
  }
}
