// One parser in a process of its own. For each message it answers with the processor time of one pass over its texts.
import { loadParse, processorMs, textsOf } from './subject.mjs'

const { bundle, input, warmUpMs = 2000 } = JSON.parse(await new Promise((resolve) => process.once('message', resolve)))
const parse = await loadParse(bundle)
const texts = textsOf(input)
// A sample must be long enough to pay for its own garbage.
const sampleMs = 200

/** A result is held until the next is made, as an editor holds its last tree. */
const sink = { result: undefined }

function sample() {
  const [before, until] = [processorMs(), performance.now() + sampleMs]
  let passes = 0
  do {
    for (const text of texts) sink.result = parse(text)
    passes++
  } while (performance.now() < until)
  return (processorMs() - before) / passes
}

// By processor time, so that a parser is as warm on a busy machine as on an idle one.
for (const until = processorMs() + warmUpMs; processorMs() < until;) sample()
process.send('warm')
process.on('message', () => process.send(sample()))
