// What a mistake or a wrong guess costs, against the same text without it or against a tenth of it.
import { script } from '../inputs/script.mjs'
import { sqlScript } from '../inputs/sql.mjs'
import { saveInput } from './inputs.mjs'
import { leastHeap, throughput } from './measure.mjs'
import { arrows, doing, json, refusing, sqlite } from './parsers.mjs'
import { atMost, printTable } from './report.mjs'

const chain = (length) => `${'if (a < 1) f(a); else '.repeat(length)}f(;`
const unclosed = (count) => '"\\'.repeat(count)

function comparisons() {
  const sql = sqlScript(500_000)
  const body = script(500_000)
  const tokenizing = doing(json, 'tokenize', 'return language.tokenize(text)')
  const recovering = doing(json, 'recover', 'return all.recover(text).tree')
  // Any result outgrows the young generation at some size, which is no fault of the algorithm.
  const growth = (title, parser, make, size) => [title, 20, true, [parser, make(size)], [parser, make(10 * size)]]
  return [
    ['500 KB of SQL with a mistake at its end', 3, false, [sqlite, sql], [refusing(sqlite), `${sql}SELECT a FROM;`]],
    ['A script wrapped in `(a = f(() => { … }));`', 2, false, [arrows, body], [arrows, `(a = f(() => {\n${body}}));`]],
    growth('Ten times an `else if` chain of 200 that ends in a mistake', refusing(arrows), chain, 200),
    growth('Ten times an `else if` chain of 1,000', refusing(arrows), chain, 1000),
    growth('Ten times 20,000 unclosed strings, in `tokenize`', tokenizing, unclosed, 20_000),
    growth('Ten times 20,000 unclosed strings, in `recover`', recovering, unclosed, 20_000),
  ]
}

export async function mistakes({ rounds }) {
  const rows = []
  const targets = []
  for (const [index, [title, most, excludeCollections, ...sides]] of comparisons().entries()) {
    const runs = sides.map(([parser, text], side) => ({
      parser,
      input: saveInput(`mistake-${index}-${side}.txt`, text),
    }))
    const [before, after] = (await throughput(runs, rounds, excludeCollections)).map(
      (speed, side) => runs[side].input.bytes / 1000 / speed,
    )
    rows.push([title, before, after])
    targets.push(atMost(title, after / before, most, '×'))
  }
  printTable('Mistakes and wrong guesses', ['Case', 'ms without, or for a tenth', 'ms'], rows)

  const inserts = Array.from(
    { length: 100_000 },
    (_, at) => `INSERT INTO items VALUES (${at}, 'item ${at}', 9.5);\n`,
  ).join('')
  const valid = await leastHeap(sqlite, saveInput('inserts.sql', inserts))
  const broken = await leastHeap(refusing(sqlite), saveInput('inserts-broken.sql', `${inserts}SELEC 1;`))
  printTable(
    '100,000 `INSERT`s',
    ['Text', 'Smallest heap, MB'],
    [
      ['Valid', valid],
      ['Followed by `SELEC 1;`', broken],
    ],
  )
  return [
    ...targets,
    atMost('The heap for 100,000 `INSERT`s and a mistake, against the valid text’s', broken / valid, 1.1, '×'),
  ]
}
