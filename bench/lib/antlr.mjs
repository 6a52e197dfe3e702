// Large grammars of antlr/grammars-v4, read by us and by antlr4ng. It needs a checkout, and Java to run ANTLR.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { output, parseOf } from './bundle.mjs'
import { filesBeneath, filesInput } from './inputs.mjs'
import { buildTime, throughput } from './measure.mjs'
import { atLeast, atMost, leaveOut, printTable } from './report.mjs'

/** The name, the folder, the start rule, and the grammar's stem. */
const LANGUAGES = [
  ['Java', 'java/java20', 'start_', 'Java20'],
  ['Kotlin', 'kotlin/kotlin', 'kotlinFile', 'Kotlin'],
  ['VHDL', 'vhdl/vhdl', 'design_file', 'vhdl'],
  ['Verilog', 'verilog/verilog', 'source_text', 'Verilog'],
  ['SystemVerilog', 'verilog/systemverilog', 'source_text', 'SystemVerilog'],
  ['CSS', 'css3', 'stylesheet', 'css3'],
  ['T-SQL', 'sql/tsql', 'tsql_file', 'TSql'],
  ['Trino', 'sql/trino', 'parse', 'Trino'],
  ['MariaDB', 'sql/mariadb', 'root', 'MariaDB'],
  ['Snowflake', 'sql/snowflake', 'snowflake_file', 'Snowflake'],
  ['LLVM IR', 'llvm-ir', 'compilationUnit', 'LLVMIR'],
  ['GLSL', 'glsl', 'translation_unit', 'GLSL'],
]
/** ANTLR's first pass over SQL takes about a second for each kilobyte. */
const MOST_BYTES = 30_000
/** ANTLR builds its automata as it goes. */
const WARM_UP_MS = 3000

const exists = (path) => statSync(path, { throwIfNoEntry: false }) !== undefined

function generate(folder, files, home) {
  const cli = fileURLToPath(import.meta.resolve('antlr4ng-cli/index.js'))
  const flags = ['-Dlanguage=TypeScript', '-no-listener', '-Xexact-output-dir', '-o', home, '-lib', folder]
  execFileSync(process.execPath, [cli, ...flags, ...files], { stdio: 'ignore' })
  if (!readdirSync(home).some((name) => name.endsWith('Parser.ts')))
    throw new Error(`ANTLR wrote nothing for ${folder}. It needs Java.`)
}

function parsersFor(checkout, [, path, start, stem]) {
  const folder = join(checkout, path)
  const files = [`${stem}Lexer.g4`, `${stem}Parser.g4`, `${stem}.g4`].map((name) => join(folder, name)).filter(exists)
  if (!files.length) throw new Error(`${folder} has no grammar. --grammars takes a checkout of antlr/grammars-v4.`)
  const home = output(`antlr/${stem}`)
  mkdirSync(home, { recursive: true })
  generate(folder, files, home)
  const [equation, entry] = [join(home, 'ours.equation'), join(home, 'peer.mjs')]
  writeFileSync(equation, files.map((file) => JSON.stringify(file)).join('\n'))
  writeFileSync(
    entry,
    `import { ${stem}Lexer } from './${stem}Lexer.ts'
     import { ${stem}Parser } from './${stem}Parser.ts'
     import { twoStage } from '../../../peers/antlr4ng.mjs'
     export const parse = twoStage(${stem}Lexer, ${stem}Parser, '${start}')`,
  )
  return [
    { id: `ours-${stem}`, equation, body: `return language.parse(text, { start: '${start}' })` },
    { id: `antlr-${stem}`, entry },
  ]
}

/** The grammar's own examples that both parsers accept, in name order, up to a size. */
async function inputFor(folder, parsers) {
  const parses = []
  for (const parser of parsers) parses.push(await parseOf(parser))
  const accepts = (text) => (parse) => {
    try {
      return parse(text)
    } catch {
      return false
    }
  }
  const files = []
  for (const file of filesBeneath(join(folder, 'examples'), '').filter((name) => !/\.(tree|errors)$/.test(name)))
    if (filesInput([...files, file]).bytes <= MOST_BYTES && parses.every(accepts(readFileSync(file, 'utf8'))))
      files.push(file)
  if (!files.length) throw new Error(`No example in ${folder} is accepted by both parsers.`)
  return filesInput(files)
}

export async function antlr({ grammars, rounds }) {
  if (!grammars) return leaveOut('ANTLR grammars', '--grammars')
  const rows = []
  for (const language of LANGUAGES) {
    console.error(`${language[0]}…`)
    const parsers = parsersFor(grammars, language)
    const input = await inputFor(join(grammars, language[1]), parsers)
    const runs = parsers.map((parser) => ({ parser, input, warmUpMs: WARM_UP_MS }))
    const [ours, theirs] = await throughput(runs, Math.min(rounds, 7), false)
    rows.push([language[0], input.bytes / 1000, buildTime([parsers[0]], 1)[0] / 1000, ours, theirs, ours / theirs])
  }
  const header = ['Language', 'Input, KB', 'Cold build, s', 'aheadjs, MB/s', 'antlr4ng, MB/s', 'Ratio']
  printTable('ANTLR grammars', header, rows)
  const ratios = rows.map((row) => row.at(-1))
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
  return [
    atLeast('ANTLR grammars against antlr4ng, geometric mean', mean, 10, '×'),
    atLeast('The same, for the language with the smallest lead', Math.min(...ratios), 2, '×'),
    atMost('The slowest cold build among them', Math.max(...rows.map((row) => row[2])), 10, ' s'),
  ]
}
