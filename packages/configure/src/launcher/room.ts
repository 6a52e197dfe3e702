// Node dies when its heap is full, with nothing that a program can catch. So the room is worked out beforehand.
import { decode } from '@aheadjs/core/decode'
import type { Language } from '@aheadjs/runtime/kernel'

/** A token's share of a tree, with its object and its part of the printed output. */
const BYTES_PER_TOKEN = 700
/** A character of input, as it is read, as text, and as printed. */
const BYTES_PER_CHARACTER = 12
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

  constructor() {
    const { heap_size_limit: limit, used_heap_size: used } = process.getBuiltinModule('node:v8').getHeapStatistics()
    const megabytes = Math.round(limit / MEGABYTE)
    this.#bytes = Math.max(limit - used - YOUNG_GENERATION, limit / 8)
    this.mostLength = Math.min(this.#bytes / BYTES_PER_CHARACTER, LONGEST_TEXT)
    this.sureLength = Math.floor(this.#bytes / (BYTES_PER_CHARACTER + BYTES_PER_TOKEN))
    this.refusal = `its tree would not fit in a heap of ${megabytes} MB. For a larger one, set NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`
  }

  holds(text: string, language: Language): boolean {
    const mostTokens = (this.#bytes - text.length * BYTES_PER_CHARACTER) / BYTES_PER_TOKEN
    return text.length <= this.sureLength || !language.$hasMoreTokens(text, mostTokens)
  }

  /** A file's text, decoded as a grammar is; or its bytes as they come, if its tree would not fit. `-` is standard input. */
  async read(path: string, language: Language): Promise<string | AsyncIterable<Uint8Array>> {
    const source = path === '-' ? process.stdin : process.getBuiltinModule('node:fs').createReadStream(path)
    const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]()
    const held: Buffer[] = []
    let next = await chunks.next()
    for (let size = 0; !next.done && size <= this.mostLength; next = await chunks.next()) {
      held.push(next.value)
      size += next.value.length
    }
    const text = next.done ? decode(Buffer.concat(held)) : undefined
    if (text !== undefined && this.holds(text, language)) return text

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
