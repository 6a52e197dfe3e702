// Texts that strain a heap. Each call has a process of its own, with limits, so that a hang or a crash is only a miss.
import { appendFileSync, rmSync, statSync } from 'node:fs'
import { dumpStatements, sqlScript } from '../inputs/sql.mjs'
import { bundleOf } from './bundle.mjs'
import { saveInput } from './inputs.mjs'
import { median, probeWithin } from './measure.mjs'
import { dialects, doing, mysqlDump } from './parsers.mjs'
import { atMost, missed, printTable } from './report.mjs'

const HEAP_MB = 1024
const VALID_SECONDS = 120
/** A call is stopped at this many times the valid text's time, which is far past its target even on a busy machine. */
const PATIENCE = 15
const TYPO = 'SELECT a FORM t WHERE b = 1;\n'

/** `complete` gives the number of tokens that it offers, and the others that of the errors. */
const ACTIONS = `
  if (action === 'complete') return all.complete(text, text.length).tokens.length
  if (action === 'recover') {
    const { tree, errors } = all.recover(text)
    return tree.statements.length ? errors.length : 0
  }
  try {
    language.parse(text)
    return 0
  } catch (error) {
    if (error instanceof all.ParseError) return error.message ? 1 : 0
    throw error
  }`

const cases = [
  { title: 'a typo at the end of 7 MB', mb: 7, action: 'parse', change: (script) => script + TYPO, errors: 1 },
  {
    title: '`complete` at the end of 5 MB',
    mb: 5,
    action: 'complete',
    change: (script) => `${script}SELECT a FROM t `,
  },
  {
    title: '`recover` on 5 MB with a typo at each end',
    mb: 5,
    action: 'recover',
    change: (script) => TYPO + script + TYPO,
    errors: 2,
  },
]

/** The median cost of a few calls, or the first failure. */
function costOf(job, isRight, seconds, rounds) {
  const costs = []
  while (costs.length < Math.ceil(rounds / 5)) {
    const cost = probeWithin('cost', job, { heapMb: HEAP_MB, seconds })
    if (cost.failure) return cost
    if (!isRight(cost.result)) return { failure: `a wrong result, ${cost.result}` }
    costs.push(cost)
  }
  return { ms: median(costs.map(({ ms }) => ms)), mb: median(costs.map(({ mb }) => mb)) }
}

export async function longTexts({ rounds, wants }) {
  const [rows, targets] = [[], []]
  for (const [dialect, parser] of Object.entries(dialects))
    for (const { title: what, mb, action, change, errors } of cases) {
      const title = `${dialect}: ${what}`
      if (!wants(title)) continue
      console.error(`${title}…`)
      const bundle = await bundleOf(doing(parser, 'long', ACTIONS, 'text, { action }'))
      const script = sqlScript(mb * 1e6, 'SELECT')
      const job = (name, text, request) => ({ bundle, input: saveInput(`selects-${name}.sql`, text), request })
      const valid = costOf(job(`${mb}m`, script, { action: 'parse' }), (count) => count === 0, VALID_SECONDS, rounds)
      const isRight = (count) => (errors ? count === errors : count > 0)
      const cost = valid.failure
        ? { failure: `the valid text: ${valid.failure}` }
        : costOf(job(action, change(script), { action }), isRight, 5 + (PATIENCE * valid.ms) / 1000, rounds)
      rows.push([title, valid.ms ?? '', cost.failure ?? cost.ms, valid.mb ?? '', cost.mb ?? ''])
      const pair = [
        atMost(`${title}, time against the valid text’s`, cost.ms / valid.ms, 3, '×'),
        atMost('The same, memory', cost.mb / valid.mb, 1.1, '×'),
      ]
      targets.push(...pair.map((target) => (cost.failure ? missed(target, cost.failure) : target)))
    }
  printTable('Long scripts of `SELECT`s', ['Case', 'ms, valid text', 'ms', 'MB, valid text', 'MB'], rows)
  return targets
}

const STREAMING = `
  if (!all.stream) throw new Error('the language exports no stream')
  return import('node:fs').then(async ({ createReadStream }) => {
    let count = 0
    for await (const statement of all.stream(createReadStream(file))) if (statement) count++
    return count
  })`

export async function streaming() {
  const [title, heapMb] = ['A 200 MB MySQL dump through `stream`', 200]
  const bundle = await bundleOf(doing(mysqlDump, 'stream', STREAMING, '_, { file }'))
  const [file] = saveInput('dump.sql', '').files
  try {
    let count = 0
    for (const statement of dumpStatements(200e6)) {
      appendFileSync(file, statement)
      count++
    }
    const cost = probeWithin('cost', { bundle, request: { file } }, { heapMb, seconds: 300 })
    const failure = cost.failure ?? (cost.result === count ? undefined : `${cost.result} of ${count} statements`)
    const row = failure ? [failure, '', ''] : [String(count), statSync(file).size / 1000 / cost.ms, cost.mb]
    printTable(title, ['Statements', 'MB/s', 'Resident memory, MB'], [row])
    const target = atMost(`${title}: the heap that it ran in`, heapMb, 200, ' MB')
    return [failure ? missed(target, failure) : target]
  } finally {
    rmSync(file)
  }
}
