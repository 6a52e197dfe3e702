// What every probe needs of the parser and the input that it measures.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

export const loadParse = async (bundle) => (await import(pathToFileURL(bundle).href)).parse

export const textsOf = ({ files, list }) =>
  list ? JSON.parse(readFileSync(list, 'utf8')) : files.map((file) => readFileSync(file, 'utf8'))

/** Of all threads, the collector's and the compiler's too. */
export function processorMs() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}
