import { describe, expect, test } from 'vitest'
import { buildLanguage, loadLanguage } from '../support/language.js'
import { createProject } from '../support/project.js'
import { symlinkSync } from 'node:fs'
import { compose, family, layersOf } from './compose.js'

describe('operands', () => {
  test('the kernel and generated layers may be listed, and dsl/ may be beside equations/', async () => {
    const equation = 'dsl/kernel\nbuild/dsl/minus dsl/base\nbuild/dsl/base/\n../dsl/minus'
    expect(await layersOf({ 'equations/a.equation': equation, ...family })).toEqual(['dsl/base', 'dsl/minus'])
  })

  test('a real layer may be under build/', async () => {
    const files = { 'a.equation': 'dsl/base build/extra', 'build/extra/a.b': 'Action : "x" :: X ;', ...family }
    expect(await layersOf(files)).toEqual(['dsl/base', 'build/extra'])
  })

  test('comments, quotes and backslashes', async () => {
    const equation = `# dsl/times\ndsl\\base \\\n "my layers/a #1"# dsl/times\n'my layers/b'`
    const extra = { 'my layers/a #1/a.b': 'Action : "a" :: A ;', 'my layers/b/b.b': 'Action : "b" :: B ;' }
    expect(await layersOf({ 'a.equation': equation, ...extra, ...family })).toEqual([
      'dsl/base',
      'my layers/a #1',
      'my layers/b',
    ])
  })

  test('a nested equation stands in place, and a layer counts once', async () => {
    const files = {
      'a.equation': 'dsl/base sub/more.equation dsl/minus sub/more.equation',
      'sub/more.equation': 'super ../dsl/times dsl/base dsl/minus',
    }
    expect(await layersOf({ ...files, ...family })).toEqual(['dsl/base', 'dsl/times', 'dsl/minus'])
  })

  test('a grammar that is listed by itself and by its folder is read once', async () => {
    const { layers } = await compose({ 'a.equation': 'dsl/base/grammar.b dsl/base', ...family })
    expect(layers.map(({ grammars }) => grammars.length)).toEqual([1, 0])
  })

  test("a folder's grammars go in name order, without hidden files and subfolders", async () => {
    const files = { 'a.equation': 'l', 'l/b.b': 'B : "b" ;', 'l/a.b': 'A : B "a" ;', 'l/._a.b': '\0', 'l/old/c.b': '!' }
    const { layers, grammar } = await compose(files)
    expect(layers[0].grammars.map(({ file }) => file.path)).toEqual(['/l/a.b', '/l/b.b'])
    expect(grammar?.start).toBe('A')
  })

  test('a .b file is a language by itself', async () => {
    const { default: language } = await buildLanguage({ 'words.b': 'Words : (IDENTIFIER)+ ;' })
    expect([language.name, language.parse('a b').items.length]).toEqual(['words', 2])
  })
})

describe('the search', () => {
  const rule = 'A : "a" ;'

  test('the model path comes first, then the nearest ancestor', async () => {
    const files = { 'p/e/a.equation': 'l', 'models/l/a.b': rule, 'p/l/a.b': rule, 'l/a.b': rule }
    expect(await layersOf(files, { modelPath: ['/none', '/models'] })).toEqual(['models/l'])
    expect(await layersOf(files)).toEqual(['p/l'])
  })

  test('it stops at the package root', async () => {
    await expect(layersOf({ 'p/a.equation': 'l', 'p/package.json': '{}', 'l/a.b': rule })).rejects.toThrow(
      'Cannot find',
    )
  })

  test('a package is searched through its exports, and past them', async () => {
    const files = {
      'app/a.equation': '@acme/calc/layers/base @acme/calc/hidden @acme/calc',
      'app/package.json': '{}',
      'node_modules/@acme/calc/package.json': '{ "exports": { ".": "./index.js", "./layers/*": "./src/*" } }',
      'node_modules/@acme/calc/index.js': '',
      'node_modules/@acme/calc/src/base/a.b': rule,
      'node_modules/@acme/calc/hidden/a.b': 'A : "b" :: B ;',
    }
    const root = 'node_modules/@acme/calc'
    expect(await layersOf(files)).toEqual([`${root}/src/base`, `${root}/hidden`, root])
  })

  test('a linked package finds its own dependencies, as under pnpm', async () => {
    const project = createProject({
      'a.equation': 'outer/all.equation',
      'store/node_modules/outer/package.json': '{ "name": "outer" }',
      'store/node_modules/outer/all.equation': 'inner/base more',
      'store/node_modules/outer/more/a.b': 'A : "b" :: B ;',
      'store/node_modules/inner/base/a.b': rule,
    })
    symlinkSync(project.path('store/node_modules/outer'), project.path('node_modules/outer'), 'junction')
    const { default: language } = await loadLanguage(project.path('a.equation'))
    expect(language.parse('b').type).toBe('B')
  })
})

describe('.equations files', () => {
  test('names expand from this, in the syntax of Java properties', async () => {
    const text = [
      '! a comment \\',
      'core : dsl\\\\base',
      'this = core \\',
      '       extras   # the rest',
      'extras = dsl/missing',
      'extras dsl\\times dsl/\\u006dinus',
      'unused = nowhere',
    ].join('\r\n')
    expect(await layersOf({ 'a.equations': text, ...family })).toEqual(['dsl/base', 'dsl/times', 'dsl/minus'])
  })

  test('a name that is used many times is expanded once', async () => {
    const levels = Array.from({ length: 60 }, (_, index) => `n${index} = n${index + 1} n${index + 1}`)
    const text = ['this = n0', ...levels, 'n60 = dsl/base'].join('\n')
    expect(await layersOf({ 'a.equations': text, ...family })).toEqual(['dsl/base'])
  })
})

describe('files as people save them', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')
  const savers: Record<string, (text: string) => string | Uint8Array> = {
    'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
    'a string with a mark': (text) => `\uFEFF${text}`,
    'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
    'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
    'UTF-16LE with no mark': utf16,
    'UTF-16BE with no mark': (text) => utf16(text).swap16(),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
    'Latin-1 in a comment of a UTF-8 file': (text) => {
      const [before, after] = text.split('café')
      return Buffer.concat([Buffer.from(before), Buffer.from('café', 'latin1'), Buffer.from(after)])
    },
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no final newline': (text) => text.trimEnd(),
    'no-break spaces': (text) => text.replaceAll(' ', '\u00A0'),
  }

  test.each(Object.keys(savers))('%s', async (name) => {
    const build = (save: (text: string) => string | Uint8Array) =>
      compose({
        'a.equation': save('# café\n  base "more rules"\n'),
        'base/a.b': save('// café\nWord : "é" :: Accent ;\n'),
        'more rules/a.b': save('Word : "e" :: Plain ; // café\n'),
      })
    const [clean, saved] = [await build((text) => text), await build(savers[name])]
    expect(clean.code).toBeDefined()
    expect(saved.code).toBe(clean.code)
  })
})
