// SQL that people wrote, each statement or migration parsed by itself.
import { parseOf } from './bundle.mjs'
import { migrations, saveList } from './inputs.mjs'
import { coldStart, throughput } from './measure.mjs'
import { dialects, doing, libpgQuery, libpgQueryRefusing, postgres, refusing, sqlPeers, sqlite } from './parsers.mjs'
import { race } from './race.mjs'
import { atLeast, atMost, printTable } from './report.mjs'
import { invalidIn, rowsOf, takenByAll, validIn } from './statements.mjs'

export const sqliteParsers = [sqlite, ...sqlPeers]

/** The texts of a case, which are the migrations or some rows of a file. Nothing, if the case is not to be run. */
export function textsFor({ title, file, pick = validIn }, settings) {
  if (!settings.wants(title)) return undefined
  if (!file) return migrations()
  const rows = rowsOf(file, title, settings)
  return rows && pick(rows)
}

/** Real statements reach hundreds of functions, and the engine is still optimising them after the usual two seconds. */
const WARM_UP_MS = 8000

/** Milliseconds for one pass of each parser, once it is warm. */
export async function warmPass(parsers, input, rounds, warmUpMs = WARM_UP_MS) {
  const runs = parsers.map((parser) => ({ parser, input, warmUpMs }))
  return (await throughput(runs, rounds, false)).map((speed) => input.bytes / 1000 / speed)
}

export async function sqliteSpeed(settings) {
  const title = 'SQLite, the rows of `sqlite-queries` that all three accept'
  const texts = textsFor({ title, file: 'sqlite-queries' }, settings)
  if (!texts) return []
  const input = saveList('sqlite-queries', await takenByAll(sqliteParsers, texts))
  const [[ours, ...peers]] = await race(title, sqliteParsers, input, settings)
  return [atLeast('SQLite against the faster peer', ours / Math.max(...peers), 25, '×')]
}

const postgresCases = [
  { id: 'migrations', title: 'Migrations from npm, warm', target: 3 },
  { id: 'apps', title: '`postgres-apps`, warm', file: 'postgres-apps', target: 3 },
  {
    id: 'regress',
    title: 'The first 10,000 valid rows of `postgres-regress`, warm',
    file: 'postgres-regress',
    pick: (rows) => validIn(rows).slice(0, 10_000),
    target: 3,
  },
  {
    id: 'regress',
    title: 'The first 10,000 valid rows of `postgres-regress`, after only 2 s',
    file: 'postgres-regress',
    pick: (rows) => validIn(rows).slice(0, 10_000),
    time: (parsers, input, rounds) => warmPass(parsers, input, rounds, 2000),
    target: 3,
  },
  { id: 'apps', title: '`postgres-apps`: load, and read once', file: 'postgres-apps', time: coldStart, target: 1 },
  {
    id: 'invalid',
    title: 'Invalid rows of `postgres-regress`, with `message` read',
    file: 'postgres-regress',
    pick: invalidIn,
    parsers: [refusing(postgres), libpgQueryRefusing],
    target: 0.2,
  },
]

export async function postgresSpeed(settings) {
  const [rows, targets] = [[], []]
  for (const each of postgresCases) {
    const { id, title, target, parsers = [postgres, libpgQuery], time = warmPass } = each
    const texts = textsFor(each, settings)
    if (!texts) continue
    const input = saveList(`postgres-${id}`, await takenByAll(parsers, texts))
    const [ours, theirs] = await time(parsers, input, settings.rounds)
    rows.push([title, `${input.count} of ${texts.length}`, input.bytes / 1000, ours, theirs, theirs / ours])
    targets.push(atLeast(`${title}, against libpg-query`, theirs / ours, target, '×'))
  }
  printTable('PostgreSQL', ['Input', 'Texts timed', 'KB', 'aheadjs, ms', 'libpg-query, ms', 'aheadjs is'], rows)
  return targets
}

const tablesCases = [
  { title: 'Migrations from npm', parser: postgres },
  { title: '`postgres-apps`', file: 'postgres-apps', parser: postgres },
  { title: '`sqlite-queries`', file: 'sqlite-queries', parser: sqlite },
]

/** `tables()` is timed on a tree that nothing has read yet, as what it adds to the parse. */
export async function tables(settings) {
  const [rows, targets] = [[], []]
  for (const each of tablesCases) {
    const { title, file = 'migrations', parser } = each
    const texts = textsFor(each, settings)
    if (!texts) continue
    const input = saveList(`tables-${file}`, await takenByAll([parser], texts))
    const listing = doing(parser, 'tables', 'return language.parse(text).tables()')
    const [parse, both] = await warmPass([parser, listing], input, settings.rounds)
    rows.push([title, parse, both - parse])
    targets.push(atMost(`${title}: \`tables()\` against the parse`, (both - parse) / parse, 0.5, '×'))
  }
  printTable('`tables()`', ['Input', 'The parse, ms', '`tables()`, ms'], rows)
  return targets
}

const searchCases = [
  ['MySQL', 'mysql'],
  ['DuckDB', 'duckdb'],
  ['PostgreSQL', 'postgres-regress'],
  ['SQLite', 'sqlite-queries'],
]

/** Valid text that needs the search is read many times more slowly. The count has no target: it shows where to tune. */
export async function searches(settings) {
  const rows = []
  for (const [dialect, file] of searchCases) {
    const title = `${dialect}, \`${file}\``
    const texts = textsFor({ title, file }, settings)
    if (!texts) continue
    const body = 'globalThis.searches = 0; language.parse(text); return globalThis.searches'
    const counting = { ...doing(dialects[dialect], 'searches', body), countsSearches: true }
    const searchesIn = await parseOf(counting)
    // A mistake is always located by the search.
    await takenByAll([counting], ['SELECT (a FROM t'])
    if (!globalThis.searches) throw new Error('The counter in bench/lib/bundle.mjs no longer sees the search.')
    const accepted = await takenByAll([counting], texts)
    const searched = accepted.filter((text) => searchesIn(text) > 0)
    if (searched.length) saveList(`searched-${file}`, searched)
    rows.push([title, String(accepted.length), String(searched.length), (100 * searched.length) / accepted.length])
  }
  printTable('Valid statements that enter the search', ['Input', 'Statements', 'Searched', '%'], rows)
  return []
}
