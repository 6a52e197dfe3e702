/** The bytes that hexadecimal or binary digits spell. Zeros in front fill the first byte. */
export function bytesOf(digits: string, radix: 2 | 16): Uint8Array {
  const width = radix === 2 ? 8 : 2
  const length = Math.ceil(digits.length / width)
  const padded = digits.padStart(length * width, '0')
  return Uint8Array.from({ length }, (_, at) => parseInt(padded.slice(at * width, (at + 1) * width), radix))
}
