// The milliseconds to load a bundle and parse a first text.
import { answer, job, loadParse, readText } from './job.mjs'

const text = readText(job.file)
const start = performance.now()
const parse = await loadParse(job.bundle)
parse(text)
answer(performance.now() - start)
