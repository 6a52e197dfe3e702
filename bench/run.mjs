// The benchmark. It prints Markdown tables; docs/performance.md has the method.
import { statSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { printTargets } from './lib/report.mjs'
import { ownLanguage } from './lib/own-language.mjs'
import { sections } from './lib/sections.mjs'

const usage = `Usage: npm run bench -- [options]

  --only NAMES      Run only these sections: ${Object.keys(sections).join(',')}
  --match TEXT      Of json, sql, postgres, tables, search, format and long, only the cases with this in their title
  --quick           Fewer rounds, and only the peers that a target names
  --rounds N        Timed rounds for each measure (default 15, or 7 with --quick)
  --statements FOLDER
                    A folder of .jsonl files of SQL statements, for the cases that are named after them
  --ahead FOLDER    A checkout of ahead-fop/ahead, for the section java
  --grammars FOLDER A checkout of antlr/grammars-v4, for the section antlr
  --equation FILE   Measure this language instead: its build time and bundle size
  --inputs FOLDER   And its throughput on the files beneath this folder
  --ext SUFFIX      Only the files whose names end so, as in --ext .java`

function fail(message) {
  console.error(`${message}\n\n${usage}`)
  process.exit(2)
}

function readFlags() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const options = {
    only: text,
    match: text,
    statements: text,
    ahead: text,
    quick: flag,
    rounds: text,
    grammars: text,
    equation: text,
    inputs: text,
    ext: text,
    help: flag,
  }
  try {
    return parseArgs({ options }).values
  } catch (error) {
    return fail(error.message)
  }
}

const flags = readFlags()
const { only, match = '', quick, rounds = quick ? 7 : 15, equation, inputs, ext = '', help } = flags
if (help) {
  console.log(usage)
  process.exit()
}
const chosen = only?.split(',') ?? (equation ? [] : Object.keys(sections))
for (const name of chosen) if (!Object.hasOwn(sections, name)) fail(`There is no section ${name}.`)
if (!/^[1-9]\d*$/.test(rounds)) fail('--rounds takes a positive whole number.')
if (inputs && !equation) fail('--inputs needs --equation.')

// npm runs a script from the package's root, and says where the user was.
const fromUser = (path) => path && resolve(process.env.INIT_CWD ?? '', path)
const settings = { quick, rounds: Number(rounds), wants: (title) => title.toLowerCase().includes(match.toLowerCase()) }
for (const name of ['statements', 'ahead', 'grammars']) {
  settings[name] = fromUser(flags[name])
  if (settings[name] && !statSync(settings[name], { throwIfNoEntry: false })?.isDirectory())
    fail(`--${name} takes a folder, and ${settings[name]} is none.`)
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, ${availableParallelism()} cores, ${rounds} rounds.`)
try {
  const targets = []
  for (const name of chosen) targets.push(...(await sections[name](settings)))
  if (equation) await ownLanguage({ equation: fromUser(equation), folder: fromUser(inputs), suffix: ext }, settings)
  if (targets.length) printTargets(targets)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
