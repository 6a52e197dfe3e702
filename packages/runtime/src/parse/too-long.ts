import { EOF } from '../tree/token.js'
import { Cursor, type Parts } from './cursor.js'
import { errorAt } from './error-at.js'
import type { ParseOptions } from './options.js'
import type { ParseError } from './parse-error.js'

/** Throws if a text is longer than `maxLength`. None of it is lexed. */
export function checkLength(parts: Parts, text: string, options: ParseOptions | undefined): void {
  const most = options?.maxLength
  if (most === undefined) return
  if (typeof most !== 'number' || !(most >= 0)) throw new RangeError('maxLength must be a number of characters')
  if (text?.length > most)
    throw tooLong(new Cursor(parts, text.slice(0, most + 1), options), Math.floor(most), most, 'The input')
}

export function tooLong(cursor: Cursor, offset: number, most: number, subject: string): ParseError {
  const token = new cursor.parts.Token(cursor.tape.source, EOF, offset, offset, offset)
  const problem = `${subject} is longer than the limit of ${most} characters`
  return errorAt(cursor, { token, index: 0, expected: [], rules: [], expectedAt: () => [], problem })
}
