// For languages in which line ends and indentation are tokens.
import { Cursor } from '../parse/cursor.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { textBetween } from '../tree/source.js'
import type { Token } from '../tree/token.js'
import { assign } from './journal.js'
import { partsOf } from './reparse.js'
import { type Seam, seamAfter, seamBefore, setLeading, takeTrivia, tokensIn, triviaOf } from './seams.js'
import { breaksLine, lineBreakOf } from './spacing.js'

/** Whether a lexer has made some of a child's tokens, as it does for indentation. */
export function hasEmptyTokens(child: Child): boolean {
  for (const token of tokensIn(child, 1)) if (!token.text && !token.missing) return true
  return false
}

/** A lexer may end the last line with an empty token. Before another line, that needs its text. Tells whether it got that. */
export function closeLine(parent: AstNode | null, child: Child, remark = ''): boolean {
  const { left, holders } = seamAfter(parent, child)
  const [end] = holders
  const node = isNode(child) ? child : parent
  if (!left || !node || !end || end.text || holders.length < 2 || breaksLine(left.text.slice(-1))) return false
  const text = lineBreakOf(left)
  const parts = partsOf(node)
  const cursor = new Cursor(parts, left.text + text)
  parts.scan(cursor)
  if (parts.scan(cursor) !== end.$id || cursor.tokenAt(1).text !== text) return false
  const leading = end.leading + remark
  setLeading(end, leading)
  const fresh = {
    $source: { text: leading + text },
    $from: 0,
    start: leading.length,
    end: leading.length + text.length,
  }
  for (const [name, value] of Object.entries(fresh)) assign(end, name as keyof typeof fresh, value)
  return true
}

/** The blanks before the token that ends a seam, if that starts a line. */
function indentationAt(seam: Seam): string | undefined {
  const trivia = triviaOf(seam)
  const startsLine = !seam.left || breaksLine(seam.left.text.slice(-1) + trivia)
  return startsLine ? /[ \t]*$/.exec(trivia.slice(-999))![0] : undefined
}

/** The seams inside a child at which a line starts. */
function lineStartsIn(child: Child): Seam[] {
  const seams: Seam[] = []
  let seam: { left: Token | undefined; holders: Token[] } = { left: undefined, holders: [] }
  for (const token of tokensIn(child, 1)) {
    seam.holders.push(token)
    if (!token.text) continue
    if (seam.left && indentationAt(seam) !== undefined) seams.push(seam)
    seam = { left: token, holders: [] }
  }
  return seams
}

function shallowest(seams: readonly Seam[]): string {
  return seams.map((seam) => indentationAt(seam)!).reduce((a, b) => (b.length < a.length ? b : a))
}

/** By how much a newcomer's later lines may be further in than its first, the likeliest first. */
export function stepsFor(newcomer: Child): string[] {
  const seams = lineStartsIn(newcomer)
  if (!seams.length) return ['']
  const inner = shallowest(seams)
  const { $source, start, column } = tokensIn(newcomer, 1).next().value!
  const parent = isNode(newcomer) && newcomer.parent
  const outer =
    (parent ? indentationAt(seamBefore(parent, newcomer)) : undefined) ??
    /^[ \t]*/.exec(textBetween($source, start - column + 1, start))![0]
  return [...new Set([inner.slice(outer.length), '', inner[0] === '\t' ? '\t' : '  '])]
}

/** Moves the later lines of a child that has been placed, so that the shallowest is a `step` further in than its line. */
export function reindent(parent: AstNode, child: Child, step: string): void {
  const seams = lineStartsIn(child)
  if (!seams.length) return
  let base = indentationAt(seamBefore(parent, child))
  for (let outer: AstNode | null = parent; base === undefined && outer; outer = outer.parent)
    base = indentationAt(seamBefore(outer.parent, outer))
  const inner = shallowest(seams)
  for (const seam of seams) {
    const ownLine = breaksLine(seam.left!.text.slice(-1)) ? '^|' : ''
    const moved = takeTrivia(seam).replace(
      new RegExp(`(?<=${ownLine}[\\r\\n])${inner}(?![\\r\\n])`, 'g'),
      (base ?? '') + step,
    )
    setLeading(seam.holders.at(-1)!, moved)
  }
}
