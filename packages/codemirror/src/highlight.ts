import { highlightingFor } from '@codemirror/language'
import { type EditorState, type Extension, RangeSetBuilder } from '@codemirror/state'
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  logException,
} from '@codemirror/view'
import { Tag, tags } from '@lezer/highlight'
import type { EditorToken, LanguageModule } from './language-module.js'

type Lexer = LanguageModule['default']

/** A longer document is lexed only when typing pauses. Until then its colours move with the text. */
const LONGEST_LEXED_AT_ONCE = 50_000
const PAUSE = 60

export function highlighter(lexer: Lexer): Extension {
  return ViewPlugin.define((view) => new Highlighter(view, lexer), { decorations: (plugin) => plugin.decorations })
}

/** Lexes the whole document, since a lexer may have states, and decorates only what is on screen. */
class Highlighter {
  decorations: DecorationSet = Decoration.none
  /** Absent while the document is newer than they are. */
  #tokens: readonly EditorToken[] | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #isDestroyed = false
  readonly #view: EditorView
  readonly #lexer: Lexer

  constructor(view: EditorView, lexer: Lexer) {
    this.#view = view
    this.#lexer = lexer
    this.#lex(false)
    this.#decorate()
  }

  update({ docChanged, changes, state, viewportChanged, transactions }: ViewUpdate): void {
    if (docChanged) {
      this.decorations = this.decorations.map(changes)
      this.#tokens = undefined
      clearTimeout(this.#timer)
      if (state.doc.length > LONGEST_LEXED_AT_ONCE) this.#timer = setTimeout(() => this.#lex(true), PAUSE)
      else this.#lex(false)
    }
    // A transaction may bring another theme.
    if (viewportChanged || transactions.length) this.#decorate()
  }

  destroy(): void {
    this.#isDestroyed = true
    clearTimeout(this.#timer)
  }

  #lex(isBetweenUpdates: boolean): void {
    const view = this.#view
    const { doc } = view.state
    const accept = (tokens: readonly EditorToken[]): void => {
      if (this.#isDestroyed || view.state.doc !== doc) return
      this.#tokens = tokens
      view.dispatch({})
    }
    const report = (thrown: unknown): void => logException(view.state, thrown, 'aheadjs')
    try {
      const tokens = this.#lexer.tokenize(doc.toString())
      if (tokens instanceof Promise) tokens.then(accept, report)
      else if (isBetweenUpdates) accept(tokens)
      else this.#tokens = tokens
    } catch (thrown) {
      report(thrown)
    }
  }

  #decorate(): void {
    const tokens = this.#tokens
    if (!tokens) return
    const { state, visibleRanges } = this.#view
    const marks = new Map<string, Decoration | undefined>()
    const builder = new RangeSetBuilder<Decoration>()
    let at = 0
    for (const { from, to } of visibleRanges) {
      for (at = firstEndingAfter(tokens, from, at); at < tokens.length && tokens[at].start < to; at++) {
        const { category, start, end } = tokens[at]
        if (!marks.has(category)) marks.set(category, markFor(state, category))
        const mark = marks.get(category)
        if (mark && end > start) builder.add(start, end, mark)
      }
    }
    this.decorations = builder.finish()
  }
}

function firstEndingAfter(tokens: readonly EditorToken[], offset: number, low: number): number {
  for (let high = tokens.length; low < high;) {
    const middle = (low + high) >> 1
    if (tokens[middle].end > offset) high = middle
    else low = middle + 1
  }
  return low
}

/** A category that is no tag gets a class of its own, for a style sheet to colour. */
function markFor(state: EditorState, category: string): Decoration | undefined {
  if (category === 'whitespace' || category === 'text') return undefined
  const names = category === 'identifier' ? ['variableName'] : [category, `${category}Name`]
  const tag = names.map((name) => (tags as Record<string, unknown>)[name]).find((value) => value instanceof Tag)
  const className = tag ? highlightingFor(state, [tag]) : `cm-category-${category}`
  return className ? Decoration.mark({ class: className }) : undefined
}
