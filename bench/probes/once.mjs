// Parses the files, and answers only if the heap was large enough.
import { answer, job } from './job.mjs'
import { loadParse, textsOf } from './subject.mjs'

const parse = await loadParse(job.bundle)
answer(textsOf(job.input).map((text) => parse(text)).length)
