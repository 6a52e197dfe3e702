// The grammar has the last word: a result is read back, and the gaps that changed its meaning are held to safe forms.
import { ADJACENT, ANY_GAP, NEWLINE, SPACED } from '../grammar/constants.js'
import { allowsSpaceBetween, runsInto } from '../lexical/joins.js'
import { Cursor, type Parts, openReader } from '../parse/cursor.js'
import type { ReadOptions } from '../parse/options.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { EOF, type Token } from '../tree/token.js'
import { type Cell, NEW_LINE, NOTHING, SPACE, endsLine, formOf } from './cells.js'
import type { Document } from './document.js'
import type { Printed } from './print.js'

/** How much of the text after a token is shown to the lexer, to see whether the token runs on into it. */
const LOOK_AHEAD = 40
const PATIENT_ROUNDS = 12
/** A gap that is held already is tried again after the free ones that are this near. */
const HELD_DISTANCE = 1.25

/** The tokens of a tree in order, and after each node's last, the node's class and its number of children. */
type Outline = readonly (Token | string)[]

export function outlineOf(root: AstNode): Outline {
  const backwards: (Token | string)[] = []
  const pending: Child[] = [root]
  for (let child; (child = pending.pop());) {
    const children = isNode(child) ? child.children : []
    backwards.push(isNode(child) ? `${child.type} ${children.length}` : child)
    for (const each of children) pending.push(each)
  }
  return backwards.reverse()
}

/**
 * The cell before which a result first reads otherwise than the original, or -1. Without an outline it compares only the
 * tokens, which is enough for a grammar that asks for nothing else.
 */
export function firstChange(
  parts: Parts,
  options: ReadOptions,
  { cells, tokens }: Document,
  { text, offsets }: Printed,
  outline: Outline | undefined,
): number {
  let next: () => Token | string | undefined
  const cursor = outline ? openReader(parts, text, options) : new Cursor(parts, text, options)
  if (outline) {
    const reader = cursor as ReturnType<typeof openReader>
    const tree = reader.read()
    if (!tree) {
      const { start } = reader.mistake().token
      return offsets.findIndex((offset, at) => offset >= start || offset + cells[at].text.length > start)
    }
    const read = outlineOf(parts.reshape?.(tree) ?? tree).values()
    next = () => read.next().value
  } else next = () => (parts.scan(cursor) === EOF ? undefined : cursor.tokenAt(cursor.tape.length - 1))

  let at = 0
  for (const wanted of outline ?? tokens) {
    const found = next()
    if (typeof wanted === 'string' || typeof found !== 'object') {
      if (found !== wanted) return at
    } else if (wanted.start === wanted.end) {
      if (found.$id !== wanted.$id || found.start !== found.end) return at
    } else if (found.start !== offsets[at]) return at
    else if (found.end - found.start !== cells[at++].text.length) return at
    else if (found.$id !== wanted.$id) return at - 1
  }
  return next() ? at : -1
}

/** Holds each gap to the forms that the lexer allows there. */
export function askLexer(cells: readonly Cell[]): void {
  const answers = new Map<string, readonly [mayTouch: boolean, maySpace: boolean, mayBreak: boolean]>()
  let following = ''
  for (let at = cells.length - 1; at > 0; at--) {
    const [{ token: left, text }, cell] = [cells[at - 1], cells[at]]
    following = (cell.text + (cells[at + 1]?.flat === NOTHING ? following : ' ')).slice(0, LOOK_AHEAD)
    if (cell.isVerbatim || (cell.comments && !cell.comments.leading)) continue
    const key = `${left.$id} ${cell.token.$id} ${text.length} ${text}${cell.flat === NOTHING ? following : ''}`
    if (!answers.has(key))
      answers.set(key, [
        cell.flat !== NOTHING || !runsInto(left, following, cell.token),
        allowsSpaceBetween(left, cell.token),
        allowsSpaceBetween(left, cell.token, '\n'),
      ])
    const [mayTouch, maySpace, mayBreak] = answers.get(key)!
    const isSpaceless = !cell.text || !maySpace
    // After a token that ends its line, all that a gap can add is indentation.
    if (endsLine(text))
      limit(cell, isSpaceless ? NOTHING : NEW_LINE, isSpaceless ? NOTHING : mayBreak ? Infinity : NEW_LINE)
    else if (!mayBreak) limit(cell, mayTouch || isSpaceless ? NOTHING : SPACE, isSpaceless ? NOTHING : SPACE)
    else if (!maySpace) limit(cell, cell.flat || !mayTouch ? NEW_LINE : NOTHING, Infinity)
    else if (!mayTouch) limit(cell, SPACE, Infinity)
  }
}

/** Holds each gap that the grammar has tested, with `adjacent` or `newline`, to the forms that give the same answers. */
export function keepTested(cells: readonly Cell[], tested: ReadonlyMap<number, number>): void {
  for (const cell of cells) {
    const kinds = tested.get(cell.token.start) ?? ANY_GAP
    const least = kinds & ADJACENT ? NOTHING : kinds & SPACED ? SPACE : NEW_LINE
    limit(cell, least, kinds & NEWLINE ? Infinity : kinds & SPACED ? SPACE : NOTHING)
  }
}

/**
 * The last resort, for what neither the lexer nor a test tells, such as a layer's own `Lexer`. The gap nearest the change
 * is held to the form that it had, with all the gaps like it. If that is not enough, it keeps its very text. A result has
 * what is read of the old layout here, so formatting it again takes the same steps. Gives whether any gap was still free.
 */
export function holdBack(cells: readonly Cell[], change: number, round: number): boolean {
  // After many rounds it takes more and more at once, so that a text is not read again for each of its gaps.
  const most = 2 ** Math.max(0, round - PATIENT_ROUNDS)
  const keyOf = (at: number): string =>
    `${cells[at].owner} ${cells[at - 1]?.token.$id} ${cells[at].token.$id} ${cells[at].isHeld}`
  const costOf = (at: number): number => Math.abs(at - change - 0.25) + (cells[at].isHeld ? HELD_DISTANCE : 0)
  const free = [...cells.keys()].filter((at) => !cells[at].isVerbatim)
  const nearest = free.toSorted((a, b) => costOf(a) - costOf(b))
  const keys = new Set(nearest.slice(0, most).map(keyOf))
  for (const at of free.filter((each) => keys.has(keyOf(each)))) {
    const cell = cells[at]
    const form = formOf(cell.trivia)
    limit(cell, form, form === NEW_LINE ? Infinity : form)
    cell.isVerbatim = cell.isHeld
    cell.isHeld = true
  }
  return keys.size > 0
}

function limit(cell: Cell, least: number, most: number): void {
  cell.flat = Math.min(Math.max(cell.flat, least), most)
  cell.broken = Math.min(Math.max(cell.broken, least), most)
}
