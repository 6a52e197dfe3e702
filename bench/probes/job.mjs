// A probe reads its job from standard input and prints its answer, both as JSON.
import { readFileSync } from 'node:fs'
import { json } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'

export const job = await json(process.stdin)
export const answer = (value) => console.log(JSON.stringify(value))
export const readText = (file) => readFileSync(file, 'utf8')
export const loadParse = async (bundle) => (await import(pathToFileURL(bundle).href)).parse
