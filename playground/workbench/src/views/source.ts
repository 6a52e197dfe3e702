import { javascript } from '@codemirror/lang-javascript'
import { setDiagnostics } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { languageSupport } from 'aheadjs/codemirror'
import type { Draft } from '../drafts.js'
import type { Problem } from '../engine/protocol.js'
import { type Family, folderOf, nameOf } from '../families.js'
import grammarTokens from '../grammar-tokens.b'
import { byId, element } from './dom.js'
import { editorSetup, goTo } from './editor-setup.js'

export interface SourceActions {
  open(path: string): void
  edit(text: string): void
  untick(operands: readonly string[]): void
}

const MOST_LISTED = 50

/** The editor of grammars and refinements, with the composer's problems beneath. */
export class SourceView {
  readonly #view = new EditorView({ parent: byId('source') })
  readonly #chooser = byId<HTMLSelectElement>('file')
  readonly #actions: SourceActions
  #problems: readonly Problem[] = []
  #original = ''

  constructor(actions: SourceActions) {
    this.#actions = actions
    this.#chooser.addEventListener('change', () => actions.open(this.#chooser.value))
    // Reverting is an edit like any other, so it can be undone.
    byId('revert').addEventListener('click', () => {
      this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: this.#original } })
      this.focus()
    })
  }

  showFamily({ layers, files }: Family): void {
    const paths = layers.flatMap(({ operand }) => Object.keys(files).filter((path) => folderOf(path) === `/${operand}`))
    this.#chooser.replaceChildren(
      ...paths.map((value) => element('option', { value }, `${nameOf(folderOf(value))}/${nameOf(value)}`)),
    )
    this.showProblems([])
  }

  showFile({ files }: Family, { openFile, edits }: Draft): void {
    this.#chooser.value = openFile
    this.#original = files[openFile]
    const language = openFile.endsWith('.b')
      ? languageSupport({ default: grammarTokens })
      : javascript({ typescript: true })
    const extensions = [editorSetup('Layer source', this.#actions.edit), language]
    this.#view.setState(EditorState.create({ doc: edits[openFile] ?? this.#original, extensions }))
    this.#markProblems()
  }

  showDraft({ openFile, edits, ticked }: Draft): void {
    byId<HTMLButtonElement>('revert').disabled = !(openFile in edits)
    byId('unticked').hidden = ticked.includes(folderOf(openFile).slice(1))
  }

  /** `layersToBlame` may be turned off with one button. */
  showProblems(problems: readonly Problem[], layersToBlame: readonly string[] = []): void {
    this.#problems = problems
    const items = problems.slice(0, MOST_LISTED).map((problem) => {
      const button = element(
        'button',
        { className: `message ${problem.severity}`, onclick: () => this.#visit(problem) },
        problem.report,
      )
      return element('li', {}, button)
    })
    if (layersToBlame.length) {
      const onclick = (): void => this.#actions.untick(layersToBlame)
      items.unshift(
        element(
          'li',
          { className: 'remedy' },
          element('button', { onclick }, `Untick ${layersToBlame.map(nameOf).join(', ')}`),
        ),
      )
    }
    byId('problems').replaceChildren(...items)
    this.#markProblems()
  }

  focus(): void {
    this.#view.focus()
  }

  #visit({ path, start }: Problem): void {
    if (![...this.#chooser.options].some(({ value }) => value === path)) return
    if (path !== this.#chooser.value) this.#actions.open(path)
    goTo(this.#view, start)
  }

  #markProblems(): void {
    const { state } = this.#view
    const here = this.#problems.filter(({ path, end }) => path === this.#chooser.value && end <= state.doc.length)
    const markers = here.map(({ severity, message, start, end }) => ({ severity, message, from: start, to: end }))
    this.#view.dispatch(setDiagnostics(state, markers))
  }
}
