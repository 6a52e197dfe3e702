/**
 * A file's text, however it was saved: UTF-8 or UTF-16 in either byte order, with or without a byte-order mark, which
 * is dropped. A byte that is not valid UTF-8 is read as Latin-1, in the form that Windows saves.
 */
export function decode(content: Uint8Array | string): string {
  const text = typeof content === 'string' ? content : decodeBytes(content)
  return text.startsWith('\uFEFF') ? text.slice(1) : text
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes)
  if (order) return new TextDecoder(order, { ignoreBOM: true }).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return decodeMixed(bytes)
  }
}

/** With no mark, UTF-16 shows in its ASCII characters: a zero beside each, always on the same side. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes.length % 2 === 1) return undefined
  const sample = bytes.subarray(0, 4096)
  const zeros = [0, 0]
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)))
  const [even, odd] = zeros
  if (Math.max(even, odd) * 6 <= sample.length) return undefined
  if (odd > even * 4) return 'utf-16le'
  return even > odd * 4 ? 'utf-16be' : undefined
}

const utf8Sequence =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\x9f]/g

/** Bytes 0x80 to 0x9F. Some versions of Node decode `windows-1252` as plain Latin-1, which has controls there. */
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** One Latin-1 comment must not garble the UTF-8 in the rest of the file. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return latin1.replace(utf8Sequence, (sequence, start: number) =>
    sequence.length === 1
      ? windowsExtras[bytes[start] - 0x80]
      : utf8.decode(bytes.subarray(start, start + sequence.length)),
  )
}
