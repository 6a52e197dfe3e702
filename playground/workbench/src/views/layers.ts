import type { Family } from '../families.js'
import { byId, element } from './dom.js'

export interface LayerActions {
  tick(operands: string[]): void
  open(operand: string): void
}

/** The base layer is grey, so that what others add stands out. Steps of the golden angle keep their hues apart. */
export function colourOf(family: Family, operand: string): string {
  const index = family.layers.findIndex((layer) => layer.operand === operand)
  return index > 0 ? `--hue: ${Math.round(250 + index * 137.5) % 360}; --vivid: 1` : '--hue: 260; --vivid: 0.15'
}

export function swatch(family: Family, operand: string): HTMLElement {
  const made = element('span', { className: 'swatch' })
  made.style.cssText = colourOf(family, operand)
  return made
}

/** The list of layers, the family's ready equations, and the equation to copy. */
export class LayersView {
  readonly #actions: LayerActions
  #boxes: HTMLInputElement[] = []
  #presets = new Map<HTMLButtonElement, readonly string[]>()

  constructor(actions: LayerActions) {
    this.#actions = actions
    byId('layers').addEventListener('keydown', (event) => this.#onKey(event))
    byId('layers').addEventListener('focusin', ({ target }) => {
      if (target instanceof HTMLInputElement) for (const box of this.#boxes) box.tabIndex = box === target ? 0 : -1
    })
    byId('copy').addEventListener('click', copyEquation)
  }

  showFamily(family: Family): void {
    const { tick, open } = this.#actions
    const onchange = (): void => tick(this.#boxes.filter(({ checked }) => checked).map(({ value }) => value))
    this.#boxes = family.layers.map(({ operand }, index) =>
      element('input', { type: 'checkbox', value: operand, tabIndex: index ? -1 : 0, onchange }),
    )
    const rows = family.layers.map(({ name, operand, summary }, index) =>
      element(
        'li',
        { title: summary },
        element('label', {}, this.#boxes[index], swatch(family, operand), name),
        element(
          'button',
          { className: 'quiet', tabIndex: -1, ariaLabel: `Edit ${name}`, onclick: () => open(operand) },
          'edit',
        ),
      ),
    )
    byId('layers').replaceChildren(...rows)
    this.#presets = new Map(
      [...family.presets].map(([name, operands]) => [
        element('button', { onclick: () => tick([...operands]) }, name),
        operands,
      ]),
    )
    byId('presets').replaceChildren(...this.#presets.keys())
  }

  showTicked(ticked: readonly string[], equation: string): void {
    for (const box of this.#boxes) box.checked = ticked.includes(box.value)
    for (const [button, operands] of this.#presets)
      button.ariaPressed = String(
        operands.length === ticked.length && operands.every((operand) => ticked.includes(operand)),
      )
    byId('equation').textContent = equation
    byId('copy').textContent = 'Copy'
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#boxes.indexOf(event.target as HTMLInputElement)
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: this.#boxes.length - 1 }[event.key]
    if (at < 0 || (to === undefined && event.key !== 'Enter')) return
    event.preventDefault()
    if (to === undefined) this.#actions.open(this.#boxes[at].value)
    else this.#boxes[to]?.focus()
  }
}

async function copyEquation(): Promise<void> {
  try {
    await navigator.clipboard.writeText(byId('equation').textContent)
    byId('copy').textContent = 'Copied'
  } catch {
    getSelection()?.selectAllChildren(byId('equation'))
    byId('copy').textContent = 'Selected'
  }
}
