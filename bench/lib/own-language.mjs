// Measures a language from outside this repository, on files from outside it.
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseOf } from './bundle.mjs'
import { filesBeneath, filesInput } from './inputs.mjs'
import { buildTime, bundleSize, retainedHeap, throughput } from './measure.mjs'
import { atLeast, leaveOut, printTable } from './report.mjs'

function accepts(parse, file) {
  try {
    parse(readFileSync(file, 'utf8'))
    return true
  } catch (error) {
    if (error instanceof SyntaxError) return false
    throw new Error(`${file}: ${error.message}`, { cause: error })
  }
}

async function speedOn(parser, found, { rounds }) {
  const parse = await parseOf(parser)
  const files = found.filter((file) => accepts(parse, file))
  const input = filesInput(files)
  if (!input.bytes) throw new Error(`Nothing to time: ${found.length} files found, and no text in them accepted.`)
  const speed = async (excludeCollections) => (await throughput([{ parser, input }], rounds, excludeCollections))[0]
  const usual = await speed(false)
  const rows = [
    ['Files accepted and timed', `${files.length} of ${found.length}`],
    ['Their size, MB', input.bytes / 1e6],
    ['MB/s, default heap', usual],
    ['MB/s, collections excluded', await speed(true)],
    ['Retained heap, bytes per input byte', await retainedHeap(parser, input)],
  ]
  return { usual, rows }
}

/** Gives the language's MB/s on the default heap, if there is a folder of inputs. */
export async function ownLanguage({ equation, folder, suffix, title = basename(equation), id = 'own' }, settings) {
  const parser = { id, equation }
  const found = folder && filesBeneath(folder, suffix)
  const rows = [
    ['Bundle, KB minified and gzipped', await bundleSize(parser)],
    ['Cold build, ms', buildTime([parser], settings.rounds)[0]],
  ]
  const speed = found ? await speedOn(parser, found, settings) : undefined
  printTable(title, ['Measure', 'Result'], [...rows, ...(speed?.rows ?? [])])
  return speed?.usual
}

export async function java(settings) {
  const [title, folder] = ['AHEAD’s Java grammar', settings.ahead]
  if (!folder) return leaveOut(title, '--ahead')
  const equation = join(folder, 'ahead/dsl/java/JavaGram/grammar.b')
  const speed = await ownLanguage({ equation, folder, suffix: '.java', title, id: 'java' }, settings)
  return [atLeast(title, speed, 21.9, ' MB/s')]
}
