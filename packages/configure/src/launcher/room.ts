// Node dies when its heap is full, with nothing that a program can catch. So the room is worked out beforehand.
import { decode } from '@aheadjs/core/decode'
import type { Language } from '@aheadjs/runtime/kernel'

/** The bytes of heap that some work takes for each token of its input, and for each character. */
interface Cost {
  readonly token: number
  readonly character: number
}

/** A token's share of a tree, its object and its printed form; and a character as it is read, as text, and as printed. */
const PARSING_COST: Cost = { token: 700, character: 12 }
/** The longest string that Node can hold, less a margin for escapes. */
const LONGEST_TEXT = 250_000_000
const MEGABYTE = 2 ** 20
/** The heap's limit counts the young generation, in which a tree does not stay. */
const YOUNG_GENERATION = 48 * MEGABYTE

/** What is left of the heap. */
export class Room {
  /** No longer text fits, and every text that is no longer than `sureLength` does. */
  readonly mostLength: number
  readonly sureLength: number
  /** Says that a text does not fit, and what to do about it. */
  readonly refusal: string
  readonly #bytes: number
  readonly #cost: Cost

  constructor(cost = PARSING_COST) {
    this.#cost = cost
    const { heap_size_limit: limit, used_heap_size: used } = process.getBuiltinModule('node:v8').getHeapStatistics()
    const megabytes = Math.round(limit / MEGABYTE)
    this.#bytes = Math.max(limit - used - YOUNG_GENERATION, limit / 8)
    this.mostLength = Math.min(this.#bytes / cost.character, LONGEST_TEXT)
    this.sureLength = Math.floor(this.#bytes / (cost.character + cost.token))
    this.refusal = `its tree would not fit in a heap of ${megabytes} MB. For a larger one, set NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`
  }

  holds(text: string, language: Language): boolean {
    const mostTokens = (this.#bytes - text.length * this.#cost.character) / this.#cost.token
    return text.length <= this.sureLength || !language.$hasMoreTokens(text, mostTokens)
  }

  /** A file's text, decoded as a grammar is; or its bytes as they come, if its tree would not fit. `-` is standard input. */
  async read(path: string, language: Language): Promise<string | AsyncIterable<Uint8Array>> {
    const input = await this.open(path, language)
    return 'text' in input ? input.text : input
  }

  /** As `read`, but a text comes with the bytes that it was decoded from. */
  async open(path: string, language: Language): Promise<{ text: string; bytes: Buffer } | AsyncIterable<Uint8Array>> {
    const source = path === '-' ? process.stdin : process.getBuiltinModule('node:fs').createReadStream(path)
    const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]()
    const held: Buffer[] = []
    let next = await chunks.next()
    for (let size = 0; !next.done && size <= this.mostLength; next = await chunks.next()) {
      held.push(next.value)
      size += next.value.length
    }
    if (next.done) {
      const bytes = Buffer.concat(held)
      const text = decode(bytes)
      if (this.holds(text, language)) return { text, bytes }
    }

    return (async function* () {
      try {
        for (let chunk; (chunk = held.shift());) yield chunk
        for (; !next.done; next = await chunks.next()) yield next.value
      } finally {
        source.destroy()
      }
    })()
  }
}
