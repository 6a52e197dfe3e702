// Which executable comment each token is in. The two ends of such a comment are trivia, so they are read from there, and
// what this tells holds for an edited tree too.
import type { AstNode, Token } from './$layer.js'
import { maySkip, skippedEnd } from './versions.js'

const OPENER = String.raw`/\*[mM]!(?:\d{5,6})?|/\*!(?:\d{6}(?=\s)|\d{5})?`
const PIECES = new RegExp(String.raw`(${OPENER})|(\*/)|/\*[^]*?\*/|(?:#|--)[^\n]*`, 'g')

export interface Place {
  readonly token: Token
  /** The opener of the comment that the token is in, or an empty string. */
  readonly opener: string
  /** Where that starts in the token's own leading trivia, or -1. */
  readonly openedAt: number
}

export const isSkipped = ({ opener }: Place): boolean => opener !== '' && maySkip(opener)

export const isToken = (child: AstNode | Token): child is Token => !('children' in child)

/** It does not recurse, since a long sum is as deep as it is long. */
export function tokensOf(root: AstNode | Token): Token[] {
  const tokens: Token[] = []
  for (let pending = [root], child; (child = pending.pop());)
    if (isToken(child)) tokens.push(child)
    else for (const each of child.children.reverse()) pending.push(each)
  return tokens
}

/** Where the comment that is open at the start of some trivia ends in it, or -1. */
export function closingIn(trivia: string): number {
  const closer = [...trivia.matchAll(PIECES)].find((piece) => piece[2])
  return closer ? closer.index + 2 : -1
}

/** `tokens` must start outside of any comment. */
export function placesOf(tokens: readonly Token[]): Place[] {
  let opener = ''
  return tokens.map((token) => {
    const { leading } = token
    let openedAt = -1
    for (let piece; (piece = PIECES.exec(leading));) {
      // In a comment that is trivia as a whole, nothing starts or ends.
      const end = piece[1] && maySkip(piece[1]) ? skippedEnd(leading, piece[1], PIECES.lastIndex) : -1
      if (end >= 0) PIECES.lastIndex = end
      else if (piece[1]) [opener, openedAt] = [piece[1], piece.index]
      else if (piece[2]) [opener, openedAt] = ['', -1]
    }
    return { token, opener, openedAt }
  })
}

/** What a quick look at the text that a node was read from tells. A string that looks like a comment counts as one. */
interface Survey {
  hasSkipped: boolean
  /** The ends of the semicolons in executable comments. */
  readonly separators: Set<number>
}

const surveys = new WeakMap<object, Survey>()

export function surveyOf(node: AstNode): Survey {
  const tape = (node as unknown as { $tape?: { text: string } }).$tape ?? { text: '' }
  let survey = surveys.get(tape)
  if (survey) return survey
  surveys.set(tape, (survey = { hasSkipped: false, separators: new Set() }))
  let isInside = false
  for (const { 0: mark, 1: opener, index } of tape.text.matchAll(new RegExp(String.raw`(${OPENER})|\*(?=/)|;`, 'g'))) {
    if (mark !== ';') isInside = opener !== undefined
    else if (isInside) survey.separators.add(index + 1)
    if (opener && maySkip(opener)) survey.hasSkipped = true
  }
  return survey
}

/** The least that must be scanned for a node: its statement, or all of the script if that may start inside a comment. */
export function scopeOf(node: AstNode): AstNode {
  let top = node
  while (top.parent && (top.parent.parent || top.parent.type !== 'Script')) top = top.parent
  if (!top.parent) return top
  let first: AstNode | Token | undefined = top
  while (first && !isToken(first)) first = first.children[0]
  return first && surveyOf(top).separators.has(first.start - first.leading.length) ? top.parent : top
}
