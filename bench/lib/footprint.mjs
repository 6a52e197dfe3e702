// What a parser costs besides its speed: the heap that a tree keeps, the bundle, and the first parse.
import { caniuseInput, manifestInput, mdnInput, saveInput } from './inputs.mjs'
import { jsonParsers } from './json.mjs'
import { bundleSize, coldStart, retainedHeap } from './measure.mjs'
import { json, native, postgres, recogniser, sqlite } from './parsers.mjs'
import { inTurn, runOf } from './race.mjs'
import { atLeast, atMost, printTable } from './report.mjs'
import { sqliteParsers } from './sql.mjs'
import { rowsOf, scriptOf, takenByAll, validIn } from './statements.mjs'

const libraries = (settings) => jsonParsers(settings).filter((parser) => parser !== recogniser && parser !== native)
const rowsFor = (prefix, named, values) => named.map(({ name }, index) => [`${prefix}: ${name}`, values[index]])

/** The peers accept only a part of SQLite, and are slow, so they get the first of the statements that all accept. */
async function commonScript(texts, kb) {
  let script = ''
  for (const text of texts) {
    if (script.length >= kb * 1000) break
    script += (await takenByAll(sqliteParsers, [scriptOf([text])])).join('')
  }
  return saveInput(`sqlite-queries-${kb}k.sql`, script)
}

export async function heap(settings) {
  const runs = jsonParsers(settings).flatMap((parser) => (parser.hasNoResult ? [] : runOf(parser, mdnInput())))
  const indented = await inTurn(runs, ({ parser, input }) => retainedHeap(parser, input))
  const compact = await retainedHeap(json, caniuseInput())
  const rows = [...rowsFor('mdn-data', runs, indented), ['caniuse-db: aheadjs', compact]]
  const targets = [atMost('Heap kept for each byte of mdn-data', indented[0], 8, ' B')]

  const title = 'Heap kept for each byte of `sqlite-queries`'
  const queries = rowsOf('sqlite-queries', title, settings)
  if (queries) {
    const texts = await takenByAll([sqlite], validIn(queries))
    const ours = await retainedHeap(sqlite, saveInput('sqlite-queries.sql', scriptOf(texts)))
    rows.push(['`sqlite-queries`: aheadjs', ours])
    targets.push(atMost(title, ours, 18, ' B'))
    if (!settings.quick) {
      const common = await commonScript(texts, 100)
      const kept = await inTurn(sqliteParsers, (parser) => retainedHeap(parser, common))
      rows.push(...rowsFor('100 KB of it that all accept', sqliteParsers, kept))
    }
  }
  printTable('Retained heap', ['Input and parser', 'Bytes per input byte'], rows)
  return targets
}

export async function size(settings) {
  const parsers = libraries(settings)
  const [forJson, forSqlite] = [await inTurn(parsers, bundleSize), await inTurn(sqliteParsers, bundleSize)]
  const forPostgres = await bundleSize(postgres)
  const rows = [
    ...rowsFor('JSON', parsers, forJson),
    ...rowsFor('SQLite', sqliteParsers, forSqlite),
    ['PostgreSQL: aheadjs', forPostgres],
  ]
  printTable('Bundle size', ['Parser', 'KB, minified and gzipped'], rows)
  return [
    atMost('An app that parses JSON', forJson[0], 6.5, ' KB'),
    atMost('An app that parses SQLite', forSqlite[0], 35, ' KB'),
    atMost('An app that parses PostgreSQL', forPostgres, 120, ' KB'),
  ]
}

export async function cold(settings) {
  const parsers = libraries(settings)
  const forJson = await coldStart(parsers, manifestInput(), settings.rounds)
  const rows = rowsFor('JSON', parsers, forJson)
  const queries = rowsOf('sqlite-queries', 'Cold start for SQLite', settings)
  if (queries) {
    const forSqlite = await coldStart(sqliteParsers, await commonScript(validIn(queries), 1), settings.rounds)
    rows.push(...rowsFor('SQLite', sqliteParsers, forSqlite))
  }
  printTable('Cold start', ['Parser', 'ms to load and parse 1 KB'], rows)
  return [atLeast('Cold start for JSON, against Chevrotain', forJson[1] / forJson[0], 5, '×')]
}
