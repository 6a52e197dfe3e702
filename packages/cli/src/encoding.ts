// Writing a text back as its file was saved.
import { decode } from '@aheadjs/core'

type Encode = (text: string) => Buffer

const unicode = ['', '\uFEFF'].flatMap((mark): Encode[] => [
  (text) => Buffer.from(mark + text),
  (text) => Buffer.from(mark + text, 'utf16le'),
  (text) => Buffer.from(mark + text, 'utf16le').swap16(),
])

/** In the form that Windows saves, which has letters and signs at 0x80 to 0x9F. */
function toLatin1(text: string): Buffer {
  const extras = decode(Buffer.from(Array.from({ length: 0x20 }, (_, at) => 0x80 + at)))
  const toByte = (extra: string): string =>
    extras.includes(extra) ? String.fromCharCode(0x80 + extras.indexOf(extra)) : '?'
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, toByte), 'latin1')
}

/**
 * `changed`, in the encoding in which `text` gives `bytes`. There is none if the file mixes encodings, or if the result
 * would not be read as `changed`.
 */
export function encodeLike(bytes: Uint8Array, text: string, changed: string): Buffer | undefined {
  const encoded = [...unicode, toLatin1].find((encode) => encode(text).equals(bytes))?.(changed)
  return encoded && decode(encoded) === changed ? encoded : undefined
}
