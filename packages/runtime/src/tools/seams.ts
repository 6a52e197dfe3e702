// A seam is the trivia between two tokens that have text. Empty tokens, such as an INDENT, may hold parts of it.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { EOF, type Token } from '../tree/token.js'
import { assign, remember } from './journal.js'
import { cellsOf } from './places.js'
import type { Cells } from './rows.js'
import { needsSpace } from './spacing.js'

export interface Seam {
  readonly left: Token | undefined
  /** The tokens whose leading trivia make up the seam. The last has text, or is the end of the input. */
  readonly holders: readonly Token[]
}

/** The token keeps its offsets, which tell where it was read. */
export function setLeading(token: Token, leading: string): void {
  if (leading === token.leading) return
  remember(token, 'leading')
  Object.defineProperty(token, 'leading', { value: leading, configurable: true })
}

export function seamBefore(parent: AstNode | null, child: Child): Seam {
  return seamBetween(tokensBeyond(parent, child, -1), tokensFrom(parent, child, 1))
}

export function seamAfter(parent: AstNode | null, child: Child): Seam {
  return seamBetween(tokensFrom(parent, child, -1), tokensBeyond(parent, child, 1))
}

export function triviaOf({ holders }: Seam): string {
  return holders.map(({ leading }) => leading).join('')
}

export function takeTrivia(seam: Seam): string {
  const trivia = triviaOf(seam)
  for (const token of seam.holders) setLeading(token, '')
  return trivia
}

/** Adds trivia to a seam, or a space if its two tokens would otherwise be read as one. */
export function addTrivia(seam: Seam, trivia: string): void {
  const right = seam.holders.at(-1)
  if (!right) return
  const whole = takeTrivia(seam) + trivia
  setLeading(right, seam.left && needsSpace(seam.left, whole, right) ? ` ${whole}` : whole)
}

export function firstToken(child: Child): Token | undefined {
  return tokensIn(child, 1).next().value
}

function seamBetween(backward: Iterable<Token>, forward: Iterable<Token>): Seam {
  const holders: Token[] = []
  let left: Token | undefined
  for (const token of backward) {
    if (token.end > token.start && (left = token)) break
    holders.unshift(token)
  }
  for (const token of forward) if (holders.push(token) && token.end > token.start) break
  return { left, holders }
}

export function* tokensIn(child: Child, step: 1 | -1): Generator<Token, undefined> {
  const enter = (cells: Cells): { cells: Cells; at: number } => ({ cells, at: step > 0 ? 0 : cells.length - 1 })
  const open = [enter(cellsOf(child))]
  while (open.length) {
    const top = open[open.length - 1]
    const next = top.cells.get(top.at)
    top.at += step
    if (!next) open.pop()
    else if (isNode(next)) open.push(enter(cellsOf(next)))
    else yield next
  }
}

function* tokensFrom(parent: AstNode | null, child: Child, step: 1 | -1): Generator<Token> {
  yield* tokensIn(child, step)
  yield* tokensBeyond(parent, child, step)
}

/** The tokens before or after a child, nearest first. */
function* tokensBeyond(parent: AstNode | null, child: Child, step: 1 | -1): Generator<Token> {
  for (; parent; child = parent, parent = parent.parent) {
    const siblings = cellsOf(parent)
    for (let at = siblings.indexOf(child) + step; siblings.get(at); at += step) yield* tokensIn(siblings.get(at)!, step)
  }
  const end = step > 0 && endOf(child as AstNode)
  if (end) yield end
}

/** A node that was cloned or taken out of its tree has no end to hold its last trivia, until it needs one. */
function endOf(root: AstNode): Token | undefined {
  if (!root.$end && isNode(root)) assign(root, '$end', new root.$Token({ text: '' }, EOF, 0, 0, 0))
  return root.$end
}

/** A token of a literal, which was read nowhere. */
export function literalToken({ $Token }: AstNode, id: number): Token {
  const text = $Token.prototype.$types[id][2]!
  return new $Token({ text }, id, 0, 0, text.length)
}
