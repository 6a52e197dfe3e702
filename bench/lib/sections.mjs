// Each section prints its tables, and gives its results against their targets.
import { antlr } from './antlr.mjs'
import { cold, heap, size } from './footprint.mjs'
import { formatting } from './formatting.mjs'
import { jsonInput, librariesInput, sqlInput } from './inputs.mjs'
import { jsonSpeed } from './json.mjs'
import { longTexts, streaming } from './long-texts.mjs'
import { lsp } from './lsp.mjs'
import { buildTime, retainedHeap, throughput } from './measure.mjs'
import { mistakes } from './mistakes.mjs'
import { java } from './own-language.mjs'
import { acorn, es5, json, lezer, modern, ohm, peggy, postgres, sqlite } from './parsers.mjs'
import { inTurn, race } from './race.mjs'
import { atLeast, atMost, printTable } from './report.mjs'
import { postgresSpeed, searches, sqliteSpeed, tables } from './sql.mjs'

async function javascriptSpeed(settings) {
  const title = 'JavaScript, nine files of five libraries'
  const [[ours, layered, theirs]] = await race(title, [es5, modern, acorn], librariesInput(), settings)
  return [
    atLeast('ES5 against Acorn', ours / theirs, 0.5, '×'),
    atLeast('ES5 with the four layers against Acorn', layered / theirs, 0.5, '×'),
  ]
}

async function scale({ rounds }) {
  const rows = []
  for (const [name, parser, makeInput] of [
    ['JSON', json, jsonInput],
    ['SQLite', sqlite, sqlInput],
  ]) {
    const inputs = [makeInput(300), makeInput(3000)]
    const runs = inputs.map((input) => ({ parser, input }))
    const speeds = await throughput(runs, rounds, true)
    const heaps = await inTurn(inputs, (input) => retainedHeap(parser, input))
    rows.push([name, ...speeds, ...heaps])
  }
  const header = ['Language', 'MB/s, 300 KB', 'MB/s, 3 MB', 'Heap per byte, 300 KB', 'Heap per byte, 3 MB']
  printTable('Ten times the input', header, rows)
  return rows.flatMap(([name, smallSpeed, largeSpeed, smallHeap, largeHeap]) => [
    atMost(`Ten times the input: ${name}, time`, (10 * smallSpeed) / largeSpeed, 12, '×'),
    atMost(`Ten times the input: ${name}, memory`, (10 * largeHeap) / smallHeap, 12, '×'),
  ])
}

async function build({ quick, rounds }) {
  const forJson = quick ? [json] : [json, peggy, lezer, ohm]
  const times = buildTime([...forJson, sqlite, postgres], rounds)
  const names = [...forJson.map(({ name }) => `JSON: ${name}`), 'SQLite: aheadjs', 'PostgreSQL: aheadjs']
  const rows = names.map((name, index) => [name, times[index]])
  printTable('Cold build', ['Grammar', 'ms'], rows)
  return [
    atMost('Cold build of the SQLite equation', times.at(-2) / 1000, 1, ' s'),
    atMost('Cold build of the PostgreSQL equation', times.at(-1) / 1000, 5, ' s'),
  ]
}

export const sections = {
  json: jsonSpeed,
  sql: sqliteSpeed,
  postgres: postgresSpeed,
  tables,
  search: searches,
  format: formatting,
  javascript: javascriptSpeed,
  java,
  antlr,
  heap,
  size,
  cold,
  scale,
  mistakes,
  long: longTexts,
  stream: streaming,
  build,
  lsp,
}
