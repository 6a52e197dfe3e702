// What one call costs in a new process: its processor time, and how far it raises the resident memory.
import { answer, job } from './job.mjs'
import { loadParse, processorMs, textsOf } from './subject.mjs'

const parse = await loadParse(job.bundle)
const [text] = job.input ? textsOf(job.input) : []
const [start, resident] = [processorMs(), process.memoryUsage.rss()]
const result = await parse(text, job.request)
answer({ result, ms: processorMs() - start, mb: (process.resourceUsage().maxRSS * 1024 - resident) / 1e6 })
