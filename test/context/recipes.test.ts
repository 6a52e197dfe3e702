// Each grammar on the page ends with a comment: `// input  →  tree`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { repository } from '../support/project.js'

const page = readFileSync(join(repository, 'docs/context.md'), 'utf8')
const outline = (node) => (node.children ? `(${[node.type, ...node.children.map(outline)].join(' ')})` : node.text)
const recipes = [
  ...page.matchAll(/```b\n([^]*?)\/\/ (?:as (\w+): )?(.*)  →  (.*)\n```(?:\n\n```ts\n([^]*?)```)?/g),
].map(([, grammar, start, input, tree, script]) => ({ grammar, start, input, tree, script }))

test('every grammar on the page has an example', () => {
  expect(recipes.length).toBe(page.split('```b\n').length - 1)
})

test.each(recipes)('$input gives the tree that is shown', async ({ grammar, start, input, tree, script = '' }) => {
  const { default: language } = await buildLanguage({
    'a.equation': './one',
    'one/grammar.b': grammar,
    'one/parser.ts': script,
  })
  expect(outline(language.parse(input.replace('⏎', '\n'), { start }))).toBe(tree.replace('⏎', '\n'))
})
