// JSON from npm packages, against parsers made with other tools.
import { caniuseInput, manifestInput, mdnInput, saveInput } from './inputs.mjs'
import { chevrotain, json, jsonValue, lezer, native, ohm, peggy, recogniser } from './parsers.mjs'
import { inTurn, race } from './race.mjs'
import { atLeast } from './report.mjs'
import { rowsOf } from './statements.mjs'

export const jsonParsers = ({ quick }) => [json, chevrotain, recogniser, ...(quick ? [] : [peggy, lezer, ohm, native])]

const large = (makeInput) => async (title, settings) => {
  const [usual, pure] = await race(title, jsonParsers(settings).toSpliced(3, 0, jsonValue), makeInput(), settings)
  return [
    atLeast(`${title}, against Chevrotain’s tree`, usual[0] / usual[1], 10.7, '×'),
    atLeast('The same, followed by `value()`', usual[3] / usual[1], 4, '×'),
    atLeast('The same parse, collections excluded', pure[0] / pure[1], 4, '×'),
    atLeast('The same, against Chevrotain recognising only', pure[0] / pure[2], 2, '×'),
  ]
}

async function small(title, settings) {
  const [, pure] = await race(title, jsonParsers(settings), manifestInput(), settings)
  return [atLeast(`${title}, against Chevrotain’s tree, collections excluded`, pure[0] / pure[1], 3, '×')]
}

async function values(title, settings) {
  const rows = rowsOf('sqlite-queries', title, settings)
  if (!rows) return []
  const input = saveInput('sqlite-queries.json', JSON.stringify(rows, null, 2))
  const [usual] = await race(title, [jsonValue, chevrotain, json], input, settings)
  return [atLeast(`${title}, against Chevrotain’s tree`, usual[0] / usual[1], 4, '×')]
}

const cases = [
  ['JSON, caniuse-db’s `data.json`', large(caniuseInput)],
  ['JSON, the files of mdn-data', large(mdnInput)],
  ['JSON, a `package.json`', small],
  ['JSON and `value()`, the rows of `sqlite-queries`', values],
]

export async function jsonSpeed(settings) {
  const wanted = cases.filter(([title]) => settings.wants(title))
  return (await inTurn(wanted, ([title, measure]) => measure(title, settings))).flat()
}
