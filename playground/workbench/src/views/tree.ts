import type { Row } from '../engine/protocol.js'
import { byId, element } from './dom.js'

/** In pixels. Only the rows on screen are in the page. */
const ROW_HEIGHT = 22
const INDENT = 14
const DEEPEST_INDENT = 200

/** An ARIA tree: the arrow keys move, fold and unfold. */
export class TreeView {
  readonly #box = byId('tree')
  readonly #onChoose: (row: Row) => void
  #rows: readonly Row[] = []
  /** These three hold indices of `#rows`. */
  #unfolded: number[] = []
  #folded = new Set<number>()
  #chosen = -1

  constructor(onChoose: (row: Row) => void) {
    this.#onChoose = onChoose
    this.#box.addEventListener('scroll', () => this.#draw())
    this.#box.addEventListener('keydown', (event) => this.#onKey(event))
    new ResizeObserver(() => this.#draw()).observe(this.#box)
  }

  show(rows: readonly Row[], isCut: boolean): void {
    this.#rows = rows
    this.#folded = new Set()
    this.#chosen = -1
    byId('tree-note').textContent = isCut ? `The first ${rows.length.toLocaleString('en')} rows` : ''
    this.#unfold()
  }

  #hasChildren(at: number): boolean {
    return this.#rows[at + 1]?.depth > this.#rows[at].depth
  }

  #unfold(): void {
    let hiddenBelow = Infinity
    this.#unfolded = []
    this.#rows.forEach(({ depth }, at) => {
      if (depth > hiddenBelow) return
      hiddenBelow = this.#folded.has(at) ? depth : Infinity
      this.#unfolded.push(at)
    })
    this.#draw()
  }

  #toggle(at: number): void {
    if (!this.#folded.delete(at) && this.#hasChildren(at)) this.#folded.add(at)
    this.#unfold()
  }

  #choose(at: number | undefined): void {
    if (at === undefined || at < 0) return
    this.#chosen = at
    const box = this.#box
    const top = this.#unfolded.indexOf(at) * ROW_HEIGHT
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + 2 * ROW_HEIGHT - box.clientHeight))
    this.#draw()
    this.#onChoose(this.#rows[at])
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#chosen
    const line = this.#unfolded.indexOf(at)
    const page = Math.floor(this.#box.clientHeight / ROW_HEIGHT) - 1
    const isOpen = at >= 0 && this.#hasChildren(at) && !this.#folded.has(at)
    const moveTo = (line: number): void =>
      this.#choose(this.#unfolded[Math.max(0, Math.min(line, this.#unfolded.length - 1))])
    const moveUp = (): void =>
      this.#choose(this.#rows.findLastIndex(({ depth }, other) => other < at && depth < this.#rows[at].depth))
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => moveTo(line + 1),
      ArrowUp: () => moveTo(line - 1),
      PageDown: () => moveTo(line + page),
      PageUp: () => moveTo(line - page),
      Home: () => moveTo(0),
      End: () => moveTo(Infinity),
      ArrowLeft: () => (isOpen ? this.#toggle(at) : moveUp()),
      ArrowRight: () => (isOpen || at < 0 ? moveTo(line + 1) : this.#toggle(at)),
      Enter: () => (at < 0 ? moveTo(0) : this.#toggle(at)),
    }
    if (!actions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    actions[event.key]!()
  }

  #draw(): void {
    const box = this.#box
    const lines = this.#unfolded
    const count = Math.ceil(box.clientHeight / ROW_HEIGHT) + 10
    const first = Math.max(0, Math.min(Math.floor(box.scrollTop / ROW_HEIGHT) - 5, lines.length - count))
    const shown = lines.slice(first, first + count)
    const sheet = element('div', { role: 'presentation' }, ...shown.map((at) => this.#drawRow(at)))
    Object.assign(sheet.style, { height: `${lines.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` })
    box.replaceChildren(sheet)
    if (shown.includes(this.#chosen)) box.setAttribute('aria-activedescendant', `row-${this.#chosen}`)
    else box.removeAttribute('aria-activedescendant')
  }

  #drawRow(at: number): HTMLElement {
    const { depth, kind, field, type, text } = this.#rows[at]
    const twisty = element('span', { className: 'twisty', ariaHidden: 'true', onclick: () => this.#toggle(at) })
    const row = element(
      'div',
      { id: `row-${at}`, role: 'treeitem', className: kind, onclick: () => this.#choose(at) },
      twisty,
    )
    row.ariaLevel = String(depth + 1)
    row.ariaSelected = String(at === this.#chosen)
    if (this.#hasChildren(at)) row.ariaExpanded = String(!this.#folded.has(at))
    Object.assign(row.style, {
      height: `${ROW_HEIGHT}px`,
      paddingLeft: `${6 + Math.min(depth, DEEPEST_INDENT) * INDENT}px`,
    })
    if (field) row.append(element('span', { className: 'field' }, `${field}:`))
    if (!text || !type.startsWith('"')) row.append(element('span', { className: 'type' }, type))
    if (text) row.append(element('span', { className: 'text' }, text.replace(/\r?\n/g, '↵')))
    if (kind === 'missing' || kind === 'skipped') row.append(element('span', { className: 'badge bad' }, kind))
    return row
  }
}
