import { Compartment, EditorState, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'
import { languageSupport } from 'aheadjs/codemirror'
import type { Analysis, Mistake } from '../engine/protocol.js'
import { byId, counted, element } from './dom.js'
import { editorSetup, goTo } from './editor-setup.js'

const MOST_LISTED = 50

const setMark = StateEffect.define<{ start: number; end: number }>()
const chosen = Decoration.mark({ class: 'chosen-text' })
const markField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const range = effects.find((effect) => effect.is(setMark))?.value
    if (range) return Decoration.set(range.end > range.start ? [chosen.range(range.start, range.end)] : [])
    return docChanged ? Decoration.none : marks
  },
  provide: (field) => EditorView.outerDecorations.from(field),
})

/** The input's editor, with its errors and its result beneath. */
export class InputView {
  readonly #view = new EditorView({ parent: byId('input') })
  readonly #language = new Compartment()
  readonly #onChange: (text: string) => void

  constructor(onChange: (text: string) => void) {
    this.#onChange = onChange
  }

  showText(doc: string): void {
    const extensions = [editorSetup('Input', this.#onChange), markField, this.#language.of([])]
    this.#view.setState(EditorState.create({ doc, extensions }))
  }

  showLanguage(language: Parameters<typeof languageSupport>[0]): void {
    this.#view.dispatch({ effects: this.#language.reconfigure(languageSupport(language)) })
  }

  showAnalysis(analysis: Pick<Analysis, 'errors' | 'result'> | undefined): void {
    const { errors = [], result } = analysis ?? {}
    const verdict = errors.length ? counted(errors.length, 'error') : 'Valid'
    Object.assign(byId('verdict'), {
      textContent: analysis ? verdict : '',
      className: errors.length ? 'badge bad' : 'badge good',
    })
    byId('errors').replaceChildren(...errors.slice(0, MOST_LISTED).map((error) => this.#listed(error)))
    Object.assign(byId('result'), { textContent: result?.text ?? '', className: result?.kind ?? '' })
  }

  showFailure(text: string): void {
    this.showAnalysis(undefined)
    Object.assign(byId('result'), { textContent: text, className: 'thrown' })
  }

  mark(start: number, end: number): void {
    if (end > this.#view.state.doc.length) return
    this.#view.dispatch({ effects: [setMark.of({ start, end }), EditorView.scrollIntoView(start)] })
  }

  #listed({ message, offset, line, column }: Mistake): HTMLElement {
    const place = `${line}:${column}`
    const words = message.split('\n')[0].replace(`${place}: `, '')
    const onclick = (): void => goTo(this.#view, offset)
    return element('li', {}, element('button', { className: 'message', onclick }, element('b', {}, place), ` ${words}`))
  }
}
