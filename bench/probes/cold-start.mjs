// The milliseconds of processor time to load a bundle and read each text once.
import { answer, job } from './job.mjs'
import { loadParse, processorMs, textsOf } from './subject.mjs'

const texts = textsOf(job.input)
const start = processorMs()
const parse = await loadParse(job.bundle)
for (const text of texts) parse(text)
answer(processorMs() - start)
