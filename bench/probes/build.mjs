// The milliseconds to load a generator, run it and bundle its parser.
import { writeBundle } from '../lib/bundle.mjs'
import { answer, job } from './job.mjs'

const start = performance.now()
await writeBundle(job)
answer(performance.now() - start)
