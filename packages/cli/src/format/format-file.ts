// One input, from its bytes to those of its formatted text.
import { Failure, type LanguageModule, Room, describeUnreadable } from '@aheadjs/configure'
import type { FormatOptions } from '@aheadjs/runtime/kernel'
import { encodeLike } from '../encoding.js'
import { type Format, damageOf } from './compare.js'

/** The most that was measured is 1,100 bytes a token for `select a;` repeated, and 200 a character for empty comments. */
const FORMATTING_COST = { token: 800, character: 220 }

export interface Formatted {
  readonly before: Buffer
  /** In the same encoding. It is `before` itself if nothing changed. */
  readonly after: Buffer
  readonly text: string
}

export class FileFormatter {
  readonly #language: LanguageModule
  readonly #format: Format
  /** Worked out once, since later the heap also holds what earlier files have left for the collector. */
  readonly #room = new Room(FORMATTING_COST)

  constructor(language: LanguageModule, format: Format) {
    this.#language = language
    this.#format = format
  }

  /** Throws the text's `ParseError`, or a `Failure`. `-` is standard input. */
  async format(path: string, options: FormatOptions): Promise<Formatted> {
    const refusal = (why: string, hint?: string): Failure =>
      new Failure(`Cannot format ${options.fileName}: ${why}.`, hint)
    const input = await this.#room.open(path, this.#language.default).catch((error) => {
      throw new Failure(describeUnreadable(path, error))
    })
    if (!('text' in input)) {
      // Leaving a loop over it closes the file.
      for await (const _ of input) break
      throw refusal(this.#room.refusal)
    }

    const { bytes: before } = input
    const text = this.#format(input.text, options)
    if (text === input.text) return { before, after: before, text }
    const damage = damageOf(this.#language, input.text, text, options)
    if (damage) throw refusal(`formatting ${damage}`, "This is a fault of the formatter, or of a layer's own code.")
    const after = encodeLike(before, input.text, text)
    if (!after) throw refusal('its encoding is mixed or damaged, so its bytes could not be kept', 'Save it as UTF-8.')
    return { before, after, text }
  }
}
