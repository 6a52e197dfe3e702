// The cold build of a family of languages, and each kind of rebuild. Each bundler runs in a process of its own.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { builders } from './rebuild/builders.mjs'
import { edits, equationCount, layerCount, writeFamily } from './rebuild/family.mjs'

const processes = 3
const rounds = 5

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

async function time(work) {
  // A person pauses between edits, and work in the background ends meanwhile.
  await sleep(600)
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function measure(name, root) {
  writeFamily(root)
  const { build, close } = await builders[name](root)
  const times = { cold: await time(build) }
  for (const [kind, [file, change]] of Object.entries(edits)) {
    const samples = []
    for (let round = 0; round < rounds; round++) {
      const edit = () => writeFileSync(join(root, file), change(readFileSync(join(root, file), 'utf8'), round))
      samples.push(await time(() => (edit(), build(file))))
    }
    times[kind] = median(samples)
  }
  await close()
  return times
}

function measureApart(name) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'aheadjs-rebuild-')))
  try {
    const args = [fileURLToPath(import.meta.url), name, root]
    return JSON.parse(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] }))
  } finally {
    rmSync(root, { recursive: true, force: true })
  }
}

function summarise(name) {
  const runs = Array.from({ length: processes }, () => measureApart(name))
  const cell = (kind) => {
    const share = median(runs.map((times) => times[kind] / times.cold))
    return `${Math.round(median(runs.map((times) => times[kind])))} ms (${(share * 100).toFixed(1)}%)`
  }
  return Object.fromEntries(Object.keys(runs[0]).map((kind) => [kind, cell(kind)]))
}

const [name, root] = process.argv.slice(2)
if (root) console.log(JSON.stringify(await measure(name, root)))
else {
  console.log(
    `${equationCount} equations over ${layerCount} layers, declarations on: time, and share of the cold build`,
  )
  console.table(Object.fromEntries(Object.keys(builders).map((name) => [name, summarise(name)])))
}
