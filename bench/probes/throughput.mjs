// For each subject, the milliseconds that one pass over its files took in each round, with collections excluded.
import { GCProfiler } from 'node:v8'
import { answer, job } from './job.mjs'
import { loadParse, textsOf } from './subject.mjs'

const { rounds } = job
const warmUpMs = 1500
const sampleMs = 10

/** Results are stored, so that no compiler can leave out the work. */
const sink = { result: undefined }

function time({ parse, texts }, passes) {
  const start = performance.now()
  for (let pass = 0; pass < passes; pass++) for (const text of texts) sink.result = parse(text)
  const elapsed = performance.now() - start
  sink.result = undefined
  return elapsed
}

/** Starts on an empty nursery, and takes off the pauses of any collection that runs all the same. */
function sample(subject, passes) {
  globalThis.gc({ type: 'minor' })
  const profiler = new GCProfiler()
  profiler.start()
  const elapsed = time(subject, passes)
  return elapsed - profiler.stop().statistics.reduce((sum, { cost }) => sum + cost / 1000, 0)
}

/** Warms a subject up, and gives the number of passes that fill a sample. */
function calibrate(subject) {
  const until = performance.now() + warmUpMs
  let passes = 1
  for (let turn = 0; turn < 3 || performance.now() < until; turn++)
    passes = Math.min(passes * 10, Math.ceil((passes * sampleMs) / sample(subject, passes)))
  return passes
}

const subjects = []
for (const { bundle, input } of job.subjects)
  subjects.push({ parse: await loadParse(bundle), texts: textsOf(input), times: [] })
const passes = subjects.map(calibrate)

for (let round = 0; round < rounds; round++)
  for (let turn = 0; turn < subjects.length; turn++) {
    const index = (round + turn) % subjects.length
    subjects[index].times.push(sample(subjects[index], passes[index]) / passes[index])
  }
answer(subjects.map(({ times }) => times))
