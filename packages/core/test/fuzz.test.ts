import { readFileSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { attempt, compile } from './support/compile.js'
import { caseCount, createRandom } from './support/random.js'

const root = new URL('../../../test/conformance/', import.meta.url)
const samples = ['bali', 'extended', 'errors'].flatMap((group) =>
  readdirSync(new URL(group, root)).map((name) => {
    const read = (file) => readFileSync(new URL(`${group}/${name}/${file}`, root), 'utf8')
    const layers = readdirSync(new URL(`${group}/${name}`, root)).filter((file) => file.endsWith('.b'))
    return {
      layers: layers.map(read),
      inputs: JSON.parse(read('expected.json')).cases?.map(({ input }) => input) ?? [],
    }
  }),
)
const piecesOf = (text) => text.match(/"(?:[^"\\\n]|\\.)*"|[\w$]+|::|\s+|[^]/g)
const pieces = [
  ...new Set(samples.flatMap(({ layers }) => layers.flatMap(piecesOf))),
  ...'EOF EMPTY super LOOKAHEAD( {999999} “ \0 "" $x p class __proto__ Token OTHER IDENTIFIER x= items='.split(' '),
]

test('a damaged grammar gives a parser that works, or a located diagnostic', () => {
  const random = createRandom()
  let built = 0
  for (let count = 0; count < caseCount(3000); count++) {
    const sample = random.pick(samples)
    const layers = sample.layers.map(piecesOf)
    for (let edits = 1 + random.below(2); edits--;) {
      const layer = random.pick(layers)
      const inserted = random.several(0, 1, () => random.pick(random.chance(50) ? pieces : layer))
      layer.splice(random.below(layer.length), random.below(2), ...inserted)
    }
    const texts = layers.map((layer) => layer.join(''))
    const about = texts.join('\n--\n')
    expect(() => {
      const { language, diagnostics } = compile(...texts)
      for (const { span } of diagnostics) expect(span.file.text.length).toBeGreaterThanOrEqual(Math.max(1, span.end))
      if (!language)
        return expect(diagnostics.length > 0 || !/\w\s*:/.test(about.replace(/\{[^]*\}|\/\/.*/g, ''))).toBe(true)
      built++
      for (const input of sample.inputs) attempt(language, input)
    }, about).not.toThrow()
  }
  expect(built).toBeGreaterThan(caseCount(3000) / 10)
})
