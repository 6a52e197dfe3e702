// The bytes that the results of parsing the files keep alive.
import { answer, job } from './job.mjs'
import { loadParse, textsOf } from './subject.mjs'

function bytesInUse() {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const parse = await loadParse(job.bundle)
const texts = textsOf(job.input)
const results = []

function keepResults(copies) {
  for (let copy = 0; copy < copies; copy++) for (const text of texts) results.push(parse(text))
}

// The first pass compiles code and fills whatever the parser itself keeps, so it is in both readings.
const copies = 3
keepResults(1)
const before = bytesInUse()
keepResults(copies)
const after = bytesInUse()
answer(((after - before) * texts.length) / (results.length - texts.length))
