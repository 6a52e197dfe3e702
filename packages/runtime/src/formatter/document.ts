// Stage two: from a tree and its language's hints to cells. It has a stack of its own, since a long sum is a deep tree.
import { type AstNode, type Child, eachPosition, isNode } from '../tree/node.js'
import { select } from '../tree/select.js'
import type { Token } from '../tree/token.js'
import { Arranger } from './arrange.js'
import { Cell, NEW_LINE, NOTHING, endsLine, setKind } from './cells.js'
import { commentsIn } from './comments.js'
import * as is from './constants.js'
import type { FormatOptions, Formatter } from './hooks.js'
import { LIST, Piece, isOpener, isOperator, isPunctuation } from './pieces.js'
import { type ClassStyle, type Hint, type Style, classStyleOf, stronger } from './style.js'

export interface Document {
  /** The last is the end of the text. */
  readonly cells: readonly Cell[]
  /** All of the tree's tokens. Those with no text have no cell. */
  readonly tokens: readonly Token[]
  readonly items: readonly (readonly [first: number, last: number])[]
}

interface Frame {
  readonly node: AstNode
  readonly style: Style
  /** Each child, and then the number of the repeat that it is in. */
  readonly children: (Child | number)[]
  next: number
  readonly pieces: Piece[]
  /** Whether a token with no text, such as `INDENT`, has come and no second one yet. */
  isNested: boolean
}

export function documentOf(root: AstNode, text: string, styles: readonly Style[], options: FormatOptions): Document {
  return new Builder(text, styles, options).build(root)
}

class Builder {
  readonly #cells: Cell[] = []
  readonly #tokens: Token[] = []
  readonly #arranger = new Arranger(this.#cells)
  /** The roles of the brackets that are open. */
  readonly #brackets: number[] = []
  /** By its first cell, the last cell of a text that stays as it is. */
  readonly #verbatim = new Map<number, number>()
  /** The cells after an `ahead-ignore`, until the whole item that starts there is known. */
  readonly #ignored = new Set<number>()
  readonly #formatters: Map<Style, Formatter | undefined>
  readonly #styles: readonly Style[]
  readonly #text: string

  constructor(text: string, styles: readonly Style[], options: FormatOptions) {
    this.#text = text
    this.#styles = styles
    this.#formatters = new Map(styles.map((style) => [style, style.Formatter && new style.Formatter(options)]))
  }

  build(root: AstNode): Document {
    const cells = this.#cells
    const frames = [this.#enter(root, this.#styles[0])]
    for (let frame = frames[0]; ;) {
      const child = frame.children[frame.next] as Child | undefined
      if (child && isNode(child)) {
        frames.push((frame = this.#enter(child, frame.style)))
        continue
      }
      const piece = child ? this.#take(child, frame) : this.#leave(frames.pop()!)
      frame = frames[frames.length - 1]
      if (!frame) break
      frame.next += 2
      if (!piece) continue
      piece.run = frame.children[frame.next - 1] as number
      piece.isIndented ||= frame.isNested && cells[piece.first - 1]?.role === is.LINE_END
      frame.pieces.push(piece)
    }
    const end = this.#addCell(root.$end!, '', is.CLOSE, this.#text.length)
    if (cells.length > 1 || end.comments) setKind(end, 'break', 0)
    this.#keepVerbatim()
    return { cells, tokens: this.#tokens, items: this.#arranger.items }
  }

  #enter(node: AstNode, outer: Style): Frame {
    const children: Frame['children'] = []
    eachPosition(node, (child, _, run) => child && children.push(child, run))
    const style = node.$Token === outer.Token ? outer : this.#styles.find(({ Token }) => Token === node.$Token)!
    return { node, style, children, next: 0, pieces: [], isNested: false }
  }

  #take(token: Token, frame: Frame): Piece | undefined {
    const brackets = this.#brackets
    this.#tokens.push(token)
    if (token.start === token.end) return void (frame.isNested = !frame.isNested)
    const text = this.#text.slice(token.start, token.end)
    let role = frame.style.roles.charCodeAt(token.$id) - is.FIRST_LETTER
    if (isOpener(role)) brackets.push(role)
    if (role === is.CLOSE) brackets.pop()
    // As in `for (;;)`.
    if (role === is.SEMICOLON && brackets[brackets.length - 1] < is.OPEN_CURLY) role = is.COMMA
    if (endsLine(text)) role = is.LINE_END
    const cell = this.#addCell(token, text, role === is.CASELESS ? is.KEYWORD : role, token.start)
    cell.isKeyword = role === is.CASELESS
    return new Piece(token, this.#cells.length - 1)
  }

  #addCell(token: Token, text: string, role: number, start: number): Cell {
    const cells = this.#cells
    const left = cells.length ? cells[cells.length - 1].token : undefined
    const cell = new Cell(token, text, role, this.#text.slice(left?.end ?? 0, start))
    const trivia = text ? cell.trivia : `${cell.trivia}\n`
    const isAtLineStart = cells.at(-1)?.role === is.LINE_END
    const comments = (cell.comments = commentsIn(trivia, left, token, isPunctuation(role), !left || isAtLineStart))
    if (comments && [...comments.lines, comments.leading].join().includes('ahead-ignore'))
      this.#ignored.add(cells.length)
    cells.push(cell)
    return cell
  }

  #leave({ node, style, pieces }: Frame): Piece | undefined {
    if (pieces.length === 0) return undefined
    const own = classStyleOf(style, node)
    const formatter = this.#formatters.get(style)
    for (const hint of own.parts) this.#applyToParts(hint, select(hint.part, node, pieces))
    const isWrapper = pieces.length === 1 && !pieces[0].run
    const whole = isWrapper ? pieces[0] : this.#arranger.arrange(node, pieces, own, formatter)
    whole.child = whole.lastChild = node
    whole.isNode = true
    whole.partBefore = whole.partAfter = undefined
    whole.isIndented = whole.isMerged = false
    const isVerbatim = this.#applyToWhole(own, whole)
    if (formatter ? formatter.isVerbatim(node, isVerbatim) : isVerbatim) this.#verbatim.set(whole.first, whole.last)
    if (this.#ignored.size > 0 && this.#ignored.has(whole.first)) {
      if (whole.shape >= LIST) this.#ignored.delete(whole.first)
      else this.#verbatim.set(whole.first, whole.last)
    }
    return whole
  }

  #applyToParts(hint: Hint, parts: readonly Piece[]): void {
    const cells = this.#cells
    const { says } = hint
    for (const piece of parts) {
      if (says === is.BEFORE || (says === is.BETWEEN && piece !== parts[0])) piece.partBefore = hint
      else if (says === is.AFTER) piece.partAfter = hint
      else if (says === is.INDENT) piece.isIndented = true
      else if (says === is.MERGE) piece.isMerged = true
      else if (says === is.VERBATIM) this.#verbatim.set(piece.first, piece.last)
      else if (says === is.NAME && !piece.isNode && isNamed(cells[piece.first], hint.value))
        Object.assign(cells[piece.first], { role: is.OPERAND, isKeyword: false })
    }
    // The part may be a list that is a node of its own.
    if (says !== is.BETWEEN || parts.length !== 1 || parts[0].run || parts[0].shape < LIST) return
    const { items, last } = parts[0]
    items!.forEach(
      (first, at) => cells[first].flat < NEW_LINE && setKind(cells[first], hint.gap, (items![at + 1] ?? last + 1) - 1),
    )
  }

  /** Gives whether the node is to stay as it is. */
  #applyToWhole({ own }: ClassStyle, whole: Piece): boolean {
    let isVerbatim = false
    for (const hint of own) {
      const { says } = hint
      if (says === is.BEFORE) whole.before = stronger(hint, whole.before)
      else if (says === is.AFTER) whole.after = stronger(hint, whole.after)
      else if (says === is.INDENT) whole.isIndented = true
      else if (says === is.MERGE) whole.isMerged = true
      else if (says === is.VERBATIM) isVerbatim = true
    }
    return isVerbatim
  }

  #keepVerbatim(): void {
    let until = -1
    this.#cells.forEach((cell, at, cells) => {
      cell.isVerbatim = at <= until
      if (this.#verbatim.size > 0) until = Math.max(until, this.#verbatim.get(at) ?? -1)
      cell.isKeyword &&= at > until
      // A token that has white space of its own at one end needs no more there.
      const before = cells[at - 1]?.text ?? ''
      if (endsLine(before)) cell.flat = cell.broken = Math.max(cell.flat, NEW_LINE)
      else if (cell.text && (cell.text[0] <= ' ' || before[before.length - 1] <= ' ')) cell.flat = cell.broken = NOTHING
    })
  }
}

/** Whether a `NAME` row with this value makes an operand of a cell. */
function isNamed({ role, token }: Cell, value: number): boolean {
  if (value <= 0) return value === is.SIGNS ? isOperator(role) : role === is.KEYWORD
  return (role === is.KEYWORD || isOperator(role)) && token.$types[token.$id][3]?.includes(value) === true
}
