// Parsers against each other, on one input.
import { mdnSampleInput } from './inputs.mjs'
import { throughput } from './measure.mjs'
import { ohm } from './parsers.mjs'
import { printTable } from './report.mjs'

/** The parser with the input, and the name of its row. Ohm gets a small file in the place of a large input. */
export function runOf(parser, input) {
  const sample = parser === ohm && mdnSampleInput()
  return sample && sample.bytes < input.bytes
    ? { parser, input: sample, name: `${parser.name}, on ${Math.round(sample.bytes / 1000)} KB` }
    : { parser, input, name: parser.name }
}

/** Gives each parser's MB/s on the default heap, and with collections excluded. The first parser is ours. */
export async function race(title, parsers, input, { rounds }) {
  const runs = parsers.map((parser) => runOf(parser, input))
  const header = ['Parser', 'MB/s, default heap', 'aheadjs is', 'MB/s, collections excluded', 'aheadjs is']
  const columns = [await throughput(runs, rounds, false), await throughput(runs, rounds, true)]
  const cells = (speeds, index) => [speeds[index], index ? `${(speeds[0] / speeds[index]).toFixed(2)}×` : '']
  const row = ({ name }, index) => [name, ...columns.flatMap((speeds) => cells(speeds, index))]
  printTable(`${title} (${Math.round(input.bytes / 1000).toLocaleString('en')} KB)`, header, runs.map(row))
  return columns
}

/** Like `map`, but one measure ends before the next starts. */
export async function inTurn(items, measure) {
  const values = []
  for (const item of items) values.push(await measure(item))
  return values
}
