// Reads an input of any size, and gives the items of its start rule one by one.
import type { ParseOptions } from '../parse/options.js'
import type { SearchingParts } from '../search/searching-reader.js'
import type { AstNode } from '../tree/node.js'
import { Windows } from './windows.js'

/** Pieces of text, or of its UTF-8 bytes. A piece may end anywhere, even inside a character. */
export type StreamSource = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>

/** A longer piece is taken in parts, so that the items that are held at once stay few. */
const LONGEST_PIECE = 65_536

export async function* stream(
  parts: SearchingParts,
  source: StreamSource,
  options?: ParseOptions,
): AsyncGenerator<AstNode, void> {
  const windows = new Windows(parts, options)
  for await (const piece of textOf(parts.name, source)) if (windows.add(piece)) yield* windows.read(false)
  yield* windows.read(true)
}

async function* textOf(name: string, source: StreamSource): AsyncGenerator<string> {
  // A byte-order mark is kept, as `parse` keeps it.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  for await (const piece of typeof source === 'string' || ArrayBuffer.isView(source) ? [source] : source) {
    if (typeof piece !== 'string' && !ArrayBuffer.isView(piece))
      throw new TypeError(`${name} streams strings or bytes, not ${piece === null ? 'null' : typeof piece}`)
    const whole = piece as string | Uint8Array
    for (let at = 0; at < whole.length; at += LONGEST_PIECE)
      yield typeof whole === 'string'
        ? decoder.decode() + whole.slice(at, at + LONGEST_PIECE)
        : decoder.decode(whole.subarray(at, at + LONGEST_PIECE), { stream: true })
  }
  yield decoder.decode()
}
