import { createComposer, memoryHost, renderDiagnostic } from 'aheadjs/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { type Files, family } from './compose.js'

const originals = {
  'e/a.equation': '# calc\ndsl/kernel\ndsl/base build/dsl/base\n"../dsl/minus"\n./b.equations pkg/layer\n',
  'e/b.equations': 'more = dsl\\\\times \\\n  dsl/minus/grammar.b\n! note\nthis : more super.more\n',
}
const pieces = [
  ...'"\'\\/#.=:!*\n\r \0“’\u00A0\uFEFF\uD800',
  '..',
  '//',
  '\\u',
  'super',
  'this',
  'build/',
  'a.equation',
  '@',
  'C:',
  '__proto__',
]
const mutation = fc.record({
  at: fc.nat(100),
  cut: fc.nat(6),
  bytes: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom('', ...pieces).map((piece) => Buffer.from(piece)) },
    fc.uint8Array({ maxLength: 3 }),
  ),
})

test('a mutated equation ends in a parser or a located error', async () => {
  const files: Files = { 'package.json': '{}', 'node_modules/pkg/layer/a.b': 'Action : "p" :: P ;', ...family }
  const composer = createComposer(memoryHost(files))
  const outcomes = new Set<string>()
  const name = fc.constantFrom(...(Object.keys(originals) as (keyof typeof originals)[]))
  const property = fc.asyncProperty(
    name,
    name,
    fc.array(mutation, { maxLength: 4 }),
    async (entry, target, mutations) => {
      let content = Buffer.from(originals[target])
      for (const { at, cut, bytes } of mutations)
        content = Buffer.concat([content.subarray(0, at), bytes, content.subarray(at + cut)])
      Object.assign(files, originals, { [target]: content })
      const { code, diagnostics } = await composer.compose(entry)
      expect(code === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'))
      for (const diagnostic of diagnostics) {
        expect(diagnostic.span.end).toBeLessThanOrEqual(diagnostic.span.file.text.length)
        expect(renderDiagnostic(diagnostic)).toMatch(/^\/.*:\d+:\d+: /)
      }
      outcomes.add(code ? 'parser' : 'error')
    },
  )
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 500) })
  expect([...outcomes].sort()).toEqual(['error', 'parser'])
})
