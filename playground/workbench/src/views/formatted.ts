import { byId } from './dom.js'

/** The input as the language's formatter lays it out, with a width to drag. */
export class FormattedView {
  readonly #slider = byId('width') as HTMLInputElement

  constructor(onResize: () => void) {
    this.#slider.oninput = (): void => {
      this.#showWidth()
      onResize()
    }
    this.#showWidth()
  }

  get width(): number {
    return this.#slider.valueAsNumber
  }

  /** A text with a mistake has no layout. */
  show(text: string | undefined): void {
    Object.assign(byId('formatted'), {
      textContent: text ?? 'Only a valid input can be formatted.',
      className: text === undefined ? 'note' : '',
    })
  }

  #showWidth(): void {
    byId('width-note').textContent = `${this.width} columns`
    byId('formatted').style.setProperty('--columns', String(this.width))
  }
}
