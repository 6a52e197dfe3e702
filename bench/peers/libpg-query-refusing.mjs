import { parse as parseValid } from './libpg-query.mjs'

/** Gives the message of the error that a text must have. */
export function parse(text) {
  try {
    parseValid(text)
  } catch (error) {
    return error.message
  }
  throw new Error('accepted')
}
