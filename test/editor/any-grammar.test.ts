// The conformance grammars have guards, ambiguity, left recursion, precedence and lexical states among them.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { clone, equal } from 'aheadjs/runtime'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadLanguage } from '../support/language.js'
import { repository } from '../support/project.js'
import { errorOf } from './samples.js'

const folders = ['bali', 'extended'].flatMap((group) => {
  const folder = join(repository, 'test/conformance', group)
  return readdirSync(folder).map((name) => [name, join(folder, name)])
})

const tokensOf = (node) => (node.children ? node.children.flatMap(tokensOf) : [node])

test.each(folders)('recover, complete and clone agree with parse in %s', async (_, folder) => {
  const { default: language, recover, complete } = await loadLanguage(join(folder, 'language.equation'))
  const inputs = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')).cases.map(({ input }) => input)
  const pieces = [...new Set(inputs.flatMap((input) => language.tokenize(input).map(({ text }) => text)))]
  const change = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...pieces))

  const property = fc.property(fc.constantFrom(...inputs), fc.array(change, { maxLength: 3 }), (input, changes) => {
    const words = language.tokenize(input).map(({ text }) => text)
    for (const [at, count, piece] of changes) words.splice(at % (words.length + 1), count, piece)
    const text = words.join('')

    const { tree, errors } = recover(text)
    expect(tree.print()).toBe(text)
    expect(errors[0]?.message).toBe(errorOf(language, text)?.message)
    expect(JSON.stringify(clone(tree))).toBe(JSON.stringify(tree))
    expect(clone(tree).print()).toBe(text)
    complete(text, text.length)
    if (errors.length) return

    expect(equal(tree, language.parse(text))).toBe(true)
    const tokens = tokensOf(tree)
    for (const { start } of tokens) {
      const { from, tokens: offered } = complete(text, start)
      const next = tokens.find((token) => token.start >= from)
      expect(offered.map(({ name }) => name)).toContain(next.type)
    }
  })
  fc.assert(property, { seed: 8, numRuns: 60 })
})
