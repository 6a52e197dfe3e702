// The formatter: against sql-formatter, on ten times the input, and in a bundle.
import { saveInput, saveList } from './inputs.mjs'
import { bundleSize, throughput } from './measure.mjs'
import { doing, json, postgres, sqlFormatter } from './parsers.mjs'
import { atLeast, atMost, printTable } from './report.mjs'
import { textsFor, warmPass } from './sql.mjs'
import { takenByAll } from './statements.mjs'

const formatter = (parser) => doing(parser, 'format', 'return all.format(text)')

const realCases = [
  { title: 'Formatting migrations from npm' },
  { title: 'Formatting `postgres-apps`', file: 'postgres-apps' },
]

const repeated = (count, make, separator) => Array.from({ length: count }, (_, at) => make(at)).join(separator)
const longTexts = {
  'a long script': (count) => repeated(count / 4, (at) => `SELECT a, b FROM t WHERE id = ${at};`, '\n'),
  'a long `VALUES`': (count) => `INSERT INTO t VALUES ${repeated(count / 2, (at) => `(${at}, 'row')`, ', ')}`,
  'a long `OR`': (count) => `SELECT a FROM t WHERE ${repeated(count, (at) => `id = ${at}`, ' OR ')}`,
}

async function speed(settings) {
  const [rows, targets] = [[], []]
  const parsers = [formatter(postgres), sqlFormatter]
  for (const each of realCases) {
    const texts = textsFor(each, settings)
    if (!texts) continue
    const input = saveList(`format-${each.file ?? 'migrations'}`, await takenByAll(parsers, texts))
    const [ours, theirs] = await warmPass(parsers, input, settings.rounds)
    rows.push([each.title, `${input.count} of ${texts.length}`, ours, theirs, theirs / ours])
    targets.push(atLeast(`${each.title}, against sql-formatter`, theirs / ours, 10, '×'))
  }
  printTable('Formatting', ['Input', 'Texts timed', 'aheadjs, ms', 'sql-formatter, ms', 'aheadjs is'], rows)
  return targets
}

async function growth({ rounds, wants }) {
  const targets = []
  for (const [name, make] of Object.entries(longTexts)) {
    const title = `Formatting ten times ${name}`
    if (!wants(title)) continue
    const inputs = [2000, 20_000].map((count) => saveInput(`format-${targets.length}-${count}.sql`, make(count)))
    const runs = inputs.map((input) => ({ parser: formatter(postgres), input }))
    const [short, long] = (await throughput(runs, rounds, false)).map((rate, at) => inputs[at].bytes / rate)
    targets.push(atMost(title, long / short, 15, '×'))
  }
  return targets
}

async function size({ wants }) {
  if (!wants('Formatting, added to a bundle')) return []
  const added = async (parser) =>
    (await bundleSize(doing(parser, 'both', 'return [language.parse(text), all.format(text)]'))) -
    (await bundleSize(parser))
  const [forJson, forPostgres] = [await added(json), await added(postgres)]
  const rows = [
    ['JSON, which has no hints', forJson],
    ['PostgreSQL, with its hints', forPostgres],
  ]
  printTable('Formatting, added to a bundle', ['Language', 'KB, minified and gzipped'], rows)
  return [atMost('`format`, added to an app that parses JSON', forJson, 8, ' KB')]
}

export async function formatting(settings) {
  return [...(await speed(settings)), ...(await growth(settings)), ...(await size(settings))]
}
