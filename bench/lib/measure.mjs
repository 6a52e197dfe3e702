// Each measure runs in a process of its own, under the V8 flags that it needs.
import { execFileSync, fork, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { bundleOf } from './bundle.mjs'

const largeNursery = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128']

const scriptOf = (name) => fileURLToPath(new URL(`../probes/${name}.mjs`, import.meta.url))

function probe(name, job, flags = [], stderr = 'inherit') {
  const options = {
    input: JSON.stringify(job),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', stderr],
    maxBuffer: 2 ** 30,
  }
  return JSON.parse(execFileSync(process.execPath, [...flags, scriptOf(name)], options))
}

/** Like `probe`, for work that may hang or die. Then it gives a `failure`, in a few words. */
export function probeWithin(name, job, { heapMb, seconds }) {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMb}`, scriptOf(name)],
    {
      input: JSON.stringify(job),
      encoding: 'utf8',
      timeout: Math.ceil(seconds * 1000),
      killSignal: 'SIGKILL',
    },
  )
  if (status === 0) return JSON.parse(stdout)
  if (error?.code === 'ETIMEDOUT') return { failure: `over ${Math.round(seconds)} s` }
  if (stderr.includes('heap out of memory')) return { failure: `over ${heapMb} MB` }
  return { failure: /^\w*Error\b.{0,80}/m.exec(stderr)?.[0] ?? 'died' }
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Takes one sample of each subject in each round, so that a busy spell hits them all. */
function interleaved(subjects, rounds, sample) {
  const table = Array.from({ length: rounds }, () => subjects.map(sample))
  return subjects.map((_, index) => median(table.map((round) => round[index])))
}

/** Each subject has its own heap, so that none pays for another's garbage, and only one runs at a time. */
async function inTurns(subjects, rounds) {
  const children = subjects.map(() => fork(new URL('../probes/turns.mjs', import.meta.url), { execArgv: [] }))
  const deaths = children.map((child) => once(child, 'exit').then(() => [undefined]))
  async function ask(index, message) {
    children[index].send(message)
    const [time] = await Promise.race([once(children[index], 'message'), deaths[index]])
    if (time === undefined) throw new Error(`${subjects[index].bundle} failed.`)
    return time
  }
  try {
    for (const [index, subject] of subjects.entries()) await ask(index, JSON.stringify(subject))
    const times = subjects.map(() => [])
    for (let round = 0; round < rounds; round++)
      for (const index of subjects.keys()) times[index].push(await ask(index, 'go'))
    return times
  } finally {
    for (const child of children) child.kill()
  }
}

/** MB/s for each of `runs`, a parser with an input. */
export async function throughput(runs, rounds, excludeCollections) {
  const subjects = []
  for (const { parser, input, warmUpMs } of runs) subjects.push({ bundle: await bundleOf(parser), input, warmUpMs })
  const times = excludeCollections
    ? probe('throughput', { subjects, rounds }, largeNursery)
    : await inTurns(subjects, rounds)
  return runs.map(({ input }, index) => input.bytes / 1000 / median(times[index]))
}

/** The bytes that a parse's result keeps alive, for each byte of input. */
export async function retainedHeap(parser, input) {
  return probe('heap', { bundle: await bundleOf(parser), input }, ['--expose-gc']) / input.bytes
}

/** The smallest limit on V8's old space, in MB, under which a parse ends. */
export async function leastHeap(parser, input) {
  const job = { bundle: await bundleOf(parser), input }
  const run = (limit, stderr) =>
    probe('once', job, [`--max-old-space-size=${limit}`, '--max-semi-space-size=1'], stderr)
  let [tooSmall, enough] = [0, 1024]
  run(enough)
  while (enough - tooSmall > 2) {
    const limit = (enough + tooSmall) / 2
    try {
      run(limit, 'ignore')
      enough = limit
    } catch {
      tooSmall = limit
    }
  }
  return enough
}

/** In KB, minified and gzipped. */
export async function bundleSize(parser) {
  return gzipSync(readFileSync(await bundleOf(parser))).length / 1000
}

/** Milliseconds of processor time for each parser to load, and to read an input once. */
export async function coldStart(parsers, input, rounds) {
  const bundles = await Promise.all(parsers.map(bundleOf))
  return interleaved(bundles, rounds, (bundle) => probe('cold-start', { bundle, input }))
}

/** Milliseconds for each parser to load its generator and be bundled, in a new process. */
export function buildTime(parsers, rounds) {
  return interleaved(parsers, Math.ceil(rounds / 3), (parser) => probe('build', parser))
}
