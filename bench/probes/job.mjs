// A probe reads its job from standard input and prints its answer, both as JSON.
import { json } from 'node:stream/consumers'

export const job = await json(process.stdin)
export const answer = (value) => console.log(JSON.stringify(value))
