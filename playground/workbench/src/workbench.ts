// Holds the draft, and keeps the views and the worker in step with it.
import { type Draft, loadDraft, saveDraft } from './drafts.js'
import { Engine } from './engine/client.js'
import type { Analysis, Composed, Problem } from './engine/protocol.js'
import { type Family, folderOf } from './families.js'
import { movesFile } from './moves.js'
import { DiagramsView } from './views/diagrams.js'
import { byId, counted } from './views/dom.js'
import { FormattedView } from './views/formatted.js'
import { InputView } from './views/input.js'
import { LayersView } from './views/layers.js'
import { SourceView } from './views/source.js'
import { TreeView } from './views/tree.js'

/** How long typing in a layer must pause before it is composed, in milliseconds. */
const TYPING_PAUSE = 200

export class Workbench {
  readonly #engine = new Engine()
  readonly #layers = new LayersView({
    tick: (operands) => this.#tick(operands),
    open: (operand) => this.#openLayer(operand),
  })
  readonly #source = new SourceView({
    open: (path) => this.#open(path),
    edit: (text) => this.#edit(text),
    untick: (operands) => this.#tick(this.#draft.ticked.filter((operand) => !operands.includes(operand))),
  })
  readonly #input = new InputView((text) => this.#type(text))
  readonly #tree = new TreeView(({ start, end }) => this.#input.mark(start, end))
  readonly #formatted = new FormattedView(() => void this.#format())
  readonly #diagrams = new DiagramsView()
  #family!: Family
  #draft!: Draft
  #timer: ReturnType<typeof setTimeout> | undefined
  /** Shared by the views and the editor's markers, so that a text is parsed once. */
  #analysis: Promise<Analysis | undefined> | undefined

  show(family: Family): void {
    this.#family = family
    this.#draft = loadDraft(family)
    this.#layers.showFamily(family)
    this.#source.showFamily(family)
    this.#source.showFile(family, this.#draft)
    this.#input.showText(this.#draft.input)
    this.#input.showAnalysis(undefined)
    this.#tree.show([], false)
    this.#formatted.show('')
    this.#diagrams.show(family, [])
    byId('result-name').textContent = `${family.resultMethod}()`
    this.#tick(this.#draft.ticked)
  }

  get #equation(): string {
    return this.#draft.ticked.map((operand) => `${operand}\n`).join('')
  }

  #change(changes: Partial<Draft>): void {
    saveDraft(this.#family, Object.assign(this.#draft, changes))
    this.#source.showDraft(this.#draft)
  }

  #tick(operands: readonly string[]): void {
    this.#change({
      ticked: this.#family.layers.map(({ operand }) => operand).filter((each) => operands.includes(each)),
    })
    this.#layers.showTicked(this.#draft.ticked, this.#equation)
    void this.#compose()
  }

  #openLayer(operand: string): void {
    const paths = Object.keys(this.#family.files).filter((path) => folderOf(path) === `/${operand}`)
    this.#open(paths.find((path) => path.endsWith('.b')) ?? paths[0])
    this.#source.focus()
  }

  #open(openFile: string): void {
    this.#change({ openFile })
    this.#source.showFile(this.#family, this.#draft)
  }

  #edit(text: string): void {
    const { openFile } = this.#draft
    const edits = { ...this.#draft.edits, [openFile]: text }
    if (text === this.#family.files[openFile]) delete edits[openFile]
    this.#change({ edits })
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#compose(), TYPING_PAUSE)
  }

  #type(input: string): void {
    this.#change({ input })
    void this.#analyse()
  }

  async #compose(): Promise<void> {
    clearTimeout(this.#timer)
    showStatus('busy', 'Composing…')
    const files = { ...movesFile, ...this.#family.files, ...this.#draft.edits }
    const { problems, rules, milliseconds } = await this.#engine.call('compose', files, this.#equation).catch(asFailure)
    const errors = problems.filter(({ severity }) => severity === 'error')
    this.#source.showProblems(problems, this.#layersToBlame(errors))
    document.body.classList.toggle('stale', !rules)
    if (rules) {
      showStatus('good', `Composed ${counted(this.#draft.ticked.length, 'layer')} in ${Math.ceil(milliseconds)} ms`)
      this.#diagrams.show(this.#family, rules)
    } else showStatus('bad', `${counted(errors.length, 'error')} in the layers`)

    void this.#analyse()
    this.#input.showLanguage({
      default: { tokenize: (text) => this.#engine.call('tokenize', text) },
      recover: async () => (await this.#analysis?.catch(() => undefined)) ?? { errors: [] },
      complete: (text, offset) => this.#engine.call('complete', text, offset),
    })
  }

  /** An error in a layer that has not been edited means that it lacks another. */
  #layersToBlame(errors: readonly Problem[]): string[] {
    const { ticked, edits } = this.#draft
    if (Object.keys(edits).some((path) => ticked.includes(folderOf(path).slice(1)))) return []
    return ticked.filter((operand) => errors.some(({ path }) => folderOf(path) === `/${operand}`))
  }

  async #analyse(): Promise<void> {
    byId('input-panel').ariaBusy = 'true'
    try {
      const analysis = await (this.#analysis = this.#engine.call(
        'analyse',
        this.#draft.input,
        this.#family.resultMethod,
      ))
      this.#input.showAnalysis(analysis)
      this.#tree.show(analysis?.rows ?? [], analysis?.isCut ?? false)
    } catch (thrown) {
      this.#input.showFailure((thrown as Error).message)
      this.#tree.show([], false)
    }
    byId('input-panel').ariaBusy = 'false'
    await this.#format()
  }

  async #format(): Promise<void> {
    const formatted = this.#engine.call('format', this.#draft.input, this.#formatted.width)
    this.#formatted.show(await formatted.catch(() => undefined))
  }
}

function showStatus(kind: 'busy' | 'good' | 'bad', textContent: string): void {
  Object.assign(byId('status'), { className: kind, textContent })
}

/** A refinement may throw while it loads. */
function asFailure({ message }: Error): Composed {
  return { problems: [{ severity: 'error', message, report: message, path: '', start: 0, end: 0 }], milliseconds: 0 }
}
