import { createComposer, memoryHost } from 'aheadjs/core'
import { expect, test } from 'vitest'
import { type Files, compose, family } from './compose.js'

const refinement = (value: number) =>
  `import { base } from './$layer.js'\nexport class Push extends base.Push { value() { return ${value} } }`

test('work on unchanged files is reused', async () => {
  const files: Files = {
    'a.equation': 'dsl/base dsl/minus run',
    'b.equation': 'dsl/base dsl/minus',
    'run/a.ts': refinement(1),
    ...family,
  }
  const composer = createComposer(memoryHost(files))
  const first = await composer.compose('/a.equation')
  expect(first.grammar).toBeDefined()

  files['run/a.ts'] = refinement(2)
  files['dsl/base/grammar.b'] = Buffer.from(family['dsl/base/grammar.b'])
  expect((await composer.compose('/a.equation')).grammar).toBe(first.grammar)
  expect((await composer.compose('/b.equation')).grammar).toBe(first.grammar)
  expect((await composer.refine(first.refinements[0].id)).code).toContain('return 2')

  files['dsl/minus/grammar.b'] = 'Action : "~" :: Minus ;'
  const edited = await composer.compose('/a.equation')
  expect(edited.grammar).not.toBe(first.grammar)
  expect(edited.layers[0].grammars[0]).toBe(first.layers[0].grammars[0])
})

test('a failed composition lists what would mend it', async () => {
  const { code, dependencies } = await compose({
    'p/e/a.equation': 'dsl/base new',
    'p/package.json': '{}',
    'p/dsl/base/a.b': '!',
  })
  expect(code).toBeUndefined()
  expect(dependencies).toEqual({
    files: ['/p/dsl/base/a.b', '/p/e/a.equation'],
    folders: ['/p/dsl/base'],
    missing: ['/p/e/dsl/base', '/p/e/new', '/p/new', '/p/node_modules/new'],
  })
})

test.each(['{ "name": "app" }', '{}'])(
  'the module is the same in any checkout, and differs by equation: %s',
  async (manifest) => {
    const build = (root: string, equation: string) =>
      compose({
        [`${root}/${equation}/x.equation`]: '../base ../run',
        [`${root}/package.json`]: manifest,
        [`${root}/base/a.b`]: family['dsl/base/grammar.b'],
        [`${root}/run/a.ts`]: refinement(1),
      })
    const [here, there, other] = [await build('/here', 'a'), await build('/far/away', 'a'), await build('/here', 'b')]
    expect(here.code).toContain(here.refinements[0].specifier)
    expect(there.code).toBe(here.code)
    expect(other.refinements[0].id).not.toBe(here.refinements[0].id)
  },
)

test('two packages of one name still get modules of their own', async () => {
  const files: Files = { 'run/a.ts': refinement(1), ...family }
  for (const version of ['v1', 'v2']) {
    files[`${version}/package.json`] = '{ "name": "same" }'
    files[`${version}/a.equation`] = '../dsl/base ../run'
  }
  const composer = createComposer(memoryHost(files))
  const [one, two] = [await composer.compose('/v1/a.equation'), await composer.compose('/v2/a.equation')]
  expect(one.refinements[0].id).not.toBe(two.refinements[0].id)
})
