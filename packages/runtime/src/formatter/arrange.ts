// Decides the gaps between one node's children: first inside its brackets, then inside its repeats, and then the rest.
import type { AstNode } from '../tree/node.js'
import { select } from '../tree/select.js'
import { ALIGNED, type Cell, EMPTY_LINE, type Group, HANGING, INDENTED, NEW_LINE, setKind } from './cells.js'
import { BETWEEN, CLOSE, KEYWORD, OPEN_CURLY, OPEN_ROUND } from './constants.js'
import { type Row, defaultBefore } from './defaults.js'
import type { Formatter, Gap } from './hooks.js'
import { placeOperators, roleOf } from './operators.js'
import { BLOCK, CHAIN, LIST, PLAIN, Piece, isOpener, isPunctuation, isTerminator } from './pieces.js'
import { type ClassStyle, type Hint, stronger } from './style.js'

/** Brackets that hold one token no longer than this are never broken: it would gain too little. */
const SHORT_TOKEN = 12
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*[\r\n]/

/** The node, or the pair of brackets, whose gaps a hint's gap breaks with. */
interface Container {
  readonly group: Group
  readonly first: number
  readonly isBracketed: boolean
}

export class Arranger {
  /** The first and last cells of everything that starts a line as an item. */
  readonly items: [first: number, last: number][] = []
  readonly #cells: readonly Cell[]
  #node!: AstNode
  #style!: ClassStyle
  #formatter: Formatter | undefined
  /** A hint for all the gaps of the node. */
  #between: Hint | undefined

  constructor(cells: readonly Cell[]) {
    this.#cells = cells
  }

  arrange(node: AstNode, pieces: Piece[], style: ClassStyle, formatter: Formatter | undefined): Piece {
    this.#node = node
    this.#style = style
    this.#formatter = formatter
    this.#between = style.own.findLast(({ says }) => says === BETWEEN)
    const last = pieces[pieces.length - 1]
    const isInfix = pieces.length > 2 && pieces[0].isNode && last.isNode
    const level = isInfix && style.levels.find((hint) => select(hint.part, node, [pieces[1]]).length)
    const number = level ? level.value : 0
    placeOperators(this.#cells, pieces, number, style.isUnary)
    if (level) for (const operand of [pieces[0], last]) operand.isMerged ||= operand.level === number

    const group = groupOf(pieces[0].first, last.last)
    const whole = this.#sequence(this.#inBrackets(pieces), { group, first: group.first, isBracketed: false }, number)
    whole.level = number
    return whole
  }

  /** The pieces, with each pair of brackets and all inside it as one. */
  #inBrackets(pieces: Piece[]): Piece[] {
    const outer: Piece[] = []
    const openers: number[] = []
    for (const piece of pieces) {
      const role = roleOf(this.#cells, piece)
      if (isOpener(role)) openers.push(outer.length)
      outer.push(role === CLOSE && openers.length ? this.#pair(outer.splice(openers.pop()!), piece) : piece)
    }
    return outer
  }

  #pair([opener, ...inner]: Piece[], closer: Piece): Piece {
    const cells = this.#cells
    const { role } = cells[opener.first]
    const isCurly = role === OPEN_CURLY
    const group = groupOf(opener.first, closer.last)
    const join = (left: Piece, right: Piece, gap: Gap, depth: number): void => {
      const hint = stronger(stronger(left.partAfter, right.partBefore), this.#between)
      const isIdle = inner.length === 0 && isBreak(hint?.gap)
      this.#set(left, right, hint && !isIdle ? hint.gap : gap, group, opener.first, depth)
    }
    if (inner.length === 0) join(opener, closer, 'tight', ALIGNED)
    else {
      inner[0].isMerged ||= inner[0].shape === LIST
      const content = this.#sequence(inner, { group, first: inner[0].first, isBracketed: true }, 0)
      if (content.isMerged && content.group && content.group !== group) content.group.into = group
      const isShort = content.first === content.last && cells[content.first].text.length <= SHORT_TOKEN
      const gap =
        content.shape === BLOCK ? 'break' : isShort ? (isCurly ? 'space' : 'tight') : isCurly ? 'line' : 'soft'
      join(opener, content, gap, INDENTED)
      join(content, closer, gap, ALIGNED)
      // In `f(a, { … })` only the braces break, as long as what is before them fits.
      if (role === OPEN_ROUND && content.brace) group.last = content.brace
    }
    const pair = spanning(opener, closer, undefined)
    pair.run = opener.run === closer.run ? opener.run : 0
    pair.brace = isCurly ? opener.first : 0
    return pair
  }

  /** A row, in which each repeat is first made one piece. */
  #sequence(pieces: Piece[], container: Container, level: number): Piece {
    const outer: Piece[] = []
    for (let at = 0, end; at < pieces.length; at = end) {
      const { run } = pieces[at]
      for (end = at + 1; run && pieces[end]?.run === run;) end++
      if (!run) outer.push(pieces[at])
      else {
        // In `first ("," rest)*`, the first item is outside the repeat.
        const role = roleOf(this.#cells, pieces[at])
        const isTail = role > KEYWORD || (role === KEYWORD && at === 1 && pieces[0].isNode && end === pieces.length)
        const repeat = [...(isTail && !pieces[at].isNode ? outer.splice(-1) : []), ...pieces.slice(at, end)]
        if (repeat.length === pieces.length) return this.#row(repeat, container, container.group, true, 0)
        const group = groupOf(repeat[0].first, pieces[end - 1].last)
        outer.push(this.#row(repeat, container, group, true, 0))
      }
    }
    return outer.length === 1 ? outer[0] : this.#row(outer, container, container.group, false, level)
  }

  #row(pieces: Piece[], container: Container, group: Group, isRepeat: boolean, level: number): Piece {
    const cells = this.#cells
    const isTop = this.#style.isTop && !container.isBracketed
    const isBlock =
      isRepeat && pieces.some((piece) => isTerminator(cells[piece.last].role) || (isTop && !hasSeparators(pieces)))
    if (pieces.length === 1 && !isBlock) return pieces[0]
    const isEnclosed = container.isBracketed && group === container.group
    const row: Row = { pieces, isRepeat, isBlock, isEnclosed, isTop, isInfix: level > 0 }
    const whole = spanning(pieces[0], pieces[pieces.length - 1], group)
    const starts: number[] = []
    let anchor = whole.first
    for (let at = 1; at < pieces.length; at++) {
      const right = pieces[at]
      const shape = this.#join(at, row, container, group, anchor)
      if (shape > whole.shape) whole.shape = shape
      const cell = cells[right.first]
      if (shape >= LIST) starts.push(right.first)
      if (cell.broken < NEW_LINE || cell.fillsTo > 0 || shape === CHAIN) continue
      if (shape >= LIST || right.shape !== BLOCK) anchor = right.first
      const isItem = shape >= LIST || (cell.flat === NEW_LINE && cell.depth !== INDENTED && right.isNode)
      if (isItem && hasBlankLine(cell, cells[right.first - 1])) cell.flat = cell.broken = EMPTY_LINE
    }
    if (isBlock) whole.shape = BLOCK
    else if (!isRepeat && !isTop && !isEnclosed && whole.shape >= LIST && pieces[0].shape < LIST) whole.shape = PLAIN
    whole.items = starts

    pieces.forEach((piece, at) => {
      if (piece.group && piece.isMerged) piece.group.into = container.group
      else if (piece.shape === CHAIN) piece.group!.isNested = whole.shape === CHAIN || whole.shape === LIST
      if (whole.shape === BLOCK && piece.isNode && piece.shape !== BLOCK) {
        const next = pieces[at + 1]
        this.items.push([
          piece.first,
          next && !next.isNode && isTerminator(roleOf(cells, next)) ? next.last : piece.last,
        ])
      }
    })
    return whole
  }

  /** Sets the gap before a piece, and gives the shape that this gap stands for. `anchor` starts the item that it is in. */
  #join(at: number, row: Row, container: Container, group: Group, anchor: number): number {
    const cells = this.#cells
    const left = row.pieces[at - 1]
    const right = row.pieces[at]
    const isKeyword = (piece: Piece): boolean => !piece.isNode && roleOf(cells, piece) === KEYWORD
    const [gap, depth, shape] = defaultBefore(at, row, cells)
    // What a class says of its own surroundings gives way to punctuation.
    const after = isPunctuation(cells[right.first].role) ? undefined : left.after
    const ofParts = stronger(stronger(left.partAfter, right.partBefore), this.#between)
    const hint = stronger(stronger(after, right.before), ofParts)

    if (hint?.says === BETWEEN) this.#set(left, right, hint.gap, group, row.pieces[0].first, HANGING)
    else if (hint) {
      const isDeeper = right.isIndented || !['soft', 'line', 'break', 'blank'].includes(hint.gap)
      this.#set(left, right, hint.gap, container.group, container.first, isDeeper ? INDENTED : ALIGNED)
    } else if (right.isIndented && shape < LIST) {
      // It gets a line of its own as soon as it does not fit on this one. A list or a chain breaks with that.
      const own = right.shape === PLAIN || right.isMerged ? groupOf(0, right.last) : right.group!
      own.first = left.last
      this.#set(left, right, right.shape === BLOCK ? 'break' : 'line', own, anchor, INDENTED)
      return PLAIN
    } else {
      const { first } = left.shape === BLOCK && right.shape === BLOCK ? left : row.pieces[0]
      this.#set(left, right, gap, group, depth === INDENTED ? anchor : first, depth)
      // A keyword goes to the next line with what it leads.
      if (cells[right.first].fillsTo > 0 && !isKeyword(left))
        for (let next = at; isKeyword(row.pieces[next]) && row.pieces[++next];)
          cells[right.first].fillsTo = row.pieces[next].last
    }

    if (!hint || !row.isRepeat || !right.isNode) return hint && shape === CHAIN && hint.gap !== 'line' ? PLAIN : shape
    return isBreak(hint.gap) ? BLOCK : hint.gap === 'tight' ? PLAIN : LIST
  }

  #set(left: Piece, right: Piece, gap: Gap, group: Group, anchor: number, depth: number): void {
    const cell = this.#cells[right.first]
    setKind(cell, this.#formatter?.gapBetween(left.lastChild, right.child, gap, this.#node) ?? gap, right.last)
    cell.owner = this.#node.type
    cell.group = group
    cell.anchor = anchor
    cell.depth = depth
  }
}

function isBreak(gap: Gap | undefined): boolean {
  return gap === 'break' || gap === 'blank'
}

function groupOf(first: number, last: number): Group {
  return { first, last, into: undefined, isNested: false }
}

/** One piece in the place of all from `first` to `last`. */
function spanning(first: Piece, last: Piece, group: Group | undefined): Piece {
  const whole = new Piece(first.child, first.first)
  whole.last = last.last
  whole.lastChild = last.lastChild
  whole.isNode = true
  whole.group = group
  whole.brace = last.brace
  whole.before = first.before
  whole.partBefore = first.partBefore
  whole.isIndented = first.isIndented
  whole.after = last.after
  whole.partAfter = last.partAfter
  return whole
}

function hasSeparators(pieces: readonly Piece[]): boolean {
  return pieces.length > 1 && !(pieces[0].isNode && pieces[1].isNode)
}

function hasBlankLine({ trivia, comments }: Cell, before: Cell): boolean {
  if (comments) return !comments.endLine && comments.lines.length > 0
  return trivia.length > 0 && BLANK_LINE.test(before.text.slice(-1) + trivia)
}
