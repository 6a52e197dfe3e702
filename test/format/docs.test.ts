// Each grammar on the page ends with a comment, `// At width 30: input`, and the next `text` block is the result.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as postgres from 'aheadjs/sql/postgres'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { succeed } from '../cli/support.js'
import { typeErrors } from '../types/check.js'

const page = readFileSync(join(repository, 'docs/formatting.md'), 'utf8')
const examples = [
  ...page.matchAll(/```b\n([^]*?)\/\/ At width (\d+): (.*)\n```\n\n(?:```ts\n([^]*?)```\n\n)?```text\n([^]*?)```/g),
].map(([, grammar, width, input, script = '', wanted]) => ({ grammar, width: Number(width), input, script, wanted }))
const filesOf = ({ grammar, script }) => ({ 'a.equation': './one', 'one/grammar.b': grammar, 'one/layout.ts': script })

test('the first example gives what is shown, and every grammar has an example', () => {
  const [, call, wanted] = /^(format\(.*)\n```\n\n```sql\n([^]*?)```/m.exec(page)!
  expect(new Function('format', `return ${call}`)(postgres.format)).toBe(wanted)
  expect(examples.length).toBe(page.split('```b\n').length - 1)
})

test.each(examples)('$input is laid out as is shown', async (example) => {
  const { format } = await buildLanguage(filesOf(example))
  expect(format(example.input, { width: example.width })).toBe(example.wanted)
})

test('the refinement type-checks, and so does a call', async () => {
  const project = createProject({
    ...filesOf(examples.find(({ script }) => script)),
    'main.ts': `import { format } from './a.equation'
      export const text: string = format('run a', { start: 'Item', indent: '\\t', keywordCase: 'upper' })
      // @ts-expect-error
      format('run a', { start: 'Nothing' })`,
  })
  await succeed(project, ['types'])
  expect(await typeErrors(project, { include: ['main.ts', '$languages.d.ts', 'one'] })).toEqual([])
})
