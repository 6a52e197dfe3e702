import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createComposer, memoryHost } from 'aheadjs/core'
import { expect, test } from 'vitest'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { repository } from '../support/project.js'

const extension = join(repository, 'editors/vscode')
const { contributes } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'))
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')))
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(
      readFileSync(join(extension, contributes.grammars.find(({ scopeName }) => scopeName === scope).path), 'utf8'),
    ),
})

/** Each piece of the text that is not blank, with its innermost scope. */
async function tokenise(text, scope = 'source.bali') {
  const grammar = await registry.loadGrammar(scope)
  const pieces = []
  let state = textmate.INITIAL
  let offset = 0
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
    for (const { startIndex, endIndex, scopes } of tokens)
      pieces.push({
        start: offset + startIndex,
        text: line.slice(startIndex, endIndex),
        scope: scopes.at(-1).replace(/\.[^.]+$/, ''),
      })
    state = ruleStack
    offset += line.length + 1
  }
  return { pieces: pieces.filter((piece) => piece.text.trim()), depth: state.depth }
}

const inFolder = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() && entry.name !== 'node_modules'
      ? inFolder(join(folder, entry.name))
      : join(folder, entry.name),
  )
const shipped = (ending) =>
  ['packages/models', 'playground']
    .flatMap((folder) => inFolder(join(repository, folder)))
    .filter((path) => path.endsWith(ending))

test('in the shipped grammars every word has a scope, and the definitions are those that the composer reads', async () => {
  const paths = shipped('.b')
  expect(paths.length).toBeGreaterThan(200)
  for (const path of paths) {
    const text = readFileSync(path, 'utf8')
    const { pieces, depth } = await tokenise(text)
    expect(depth, path).toBe(1)
    expect(
      pieces.filter(
        (piece) => piece.scope.startsWith('invalid') || (piece.scope === 'source' && /[\w"%]/.test(piece.text)),
      ),
      path,
    ).toEqual([])

    const { layers } = await createComposer(memoryHost({ '/a.b': text })).compose('/a.b')
    const { statements } = layers[0].grammars[0]
    const rules = statements.filter(({ kind }) => kind === 'rule')
    const starts = (names) => names.flatMap((name) => name?.span.start ?? [])
    const scoped = (scope) => pieces.filter((piece) => piece.scope === scope).map(({ start }) => start)
    expect(scoped('entity.name.type.rule'), path).toEqual(starts(rules.map(({ name }) => name)))
    expect(scoped('entity.name.type.class'), path).toEqual(
      starts(rules.flatMap(({ alternatives }) => alternatives.map(({ name }) => name))),
    )
    expect(scoped('entity.name.constant.token'), path).toEqual(
      starts(statements.map(({ token }) => (token && text[token.span.start] === '<' ? token.name : undefined))),
    )
  }
})

test('each kind of piece has its scope', async () => {
  const { pieces, depth } = await tokenise(String.raw`options { IGNORE_CASE = true; } options
code { String s = "}"; } code
<A> TOKEN [ON_DEMAND] : { <WORD: (\p{L})+ "\"" <TAIL>> { java(); } : pop }
Expr : super left=Term %when(ready) "//" :: Add %left 10 ; /* note */ %nope`)
  expect(depth).toBe(1)
  expect(Object.fromEntries(pieces.map(({ text, scope }) => [text.trim(), scope]))).toMatchObject({
    IGNORE_CASE: 'support.type.property-name',
    'String s =': 'meta.embedded.block',
    code: 'keyword.other',
    ON_DEMAND: 'storage.modifier',
    WORD: 'entity.name.constant.token',
    '\\p{L}': 'constant.other.character-class',
    '\\"': 'constant.character.escape',
    TAIL: 'variable.other.constant',
    pop: 'keyword.control',
    Expr: 'entity.name.type.rule',
    super: 'constant.language',
    left: 'variable.parameter.label',
    Term: 'variable.other.rule',
    ready: 'entity.name.function',
    '//': 'string.quoted.double',
    '%left': 'keyword.control',
    10: 'constant.numeric',
    note: 'comment.block',
    '%nope': 'invalid.illegal.directive',
  })
})

test('the words of %layout are keywords only in their places', async () => {
  const { pieces, depth } = await tokenise('%layout If : line before merge | "a", indent indent ; A : merge ;')
  const keywords = pieces.filter(({ scope }) => scope === 'keyword.control').map(({ text }) => text)
  expect([keywords, depth]).toEqual([['%layout', 'line before', 'indent'], 1])
})

test('the words of %narrow are keywords only in their places', async () => {
  const { pieces, depth } = await tokenise('%narrow Let : drop single with "a" | with, require drop(2) ; A : drop ;')
  const keywords = pieces.filter(({ scope }) => scope === 'keyword.control').map(({ text }) => text)
  expect([keywords, depth]).toEqual([['%narrow', 'drop', 'with', 'require'], 1])
})

test('the shipped equations and examples are tokenised', async () => {
  for (const path of shipped('.equation')) {
    const { pieces } = await tokenise(readFileSync(path, 'utf8'), 'source.ahead-equation')
    for (const { text, scope } of pieces)
      expect(scope, path).toBe(text.startsWith('#') ? 'comment.line.number-sign' : 'string.unquoted')
  }
  for (const path of shipped('.examples')) {
    const text = readFileSync(path, 'utf8')
    const { pieces } = await tokenise(text, 'source.ahead-examples')
    const count = (scope) => pieces.filter((piece) => piece.scope === scope).length
    expect([count('markup.heading'), count('keyword.operator')], path).toEqual(
      [/^===/gm, /^---/gm].map((marker) => text.match(marker)?.length ?? 0),
    )
  }
})

test('a layout is not coloured as a tree, before one or after it', async () => {
  const text = '=== a\nx\n---\n(One)\n--- formatted 40\nTwo\n\\--- x\n=== b\nx\n--- formatted\nThree\n---\n(Four)\n'
  const { pieces } = await tokenise(text, 'source.ahead-examples')
  const textsOf = (scope) => pieces.filter((piece) => piece.scope === scope).map((piece) => piece.text)
  expect(
    ['entity.name.type.class', 'keyword.control', 'constant.numeric', 'constant.character.escape'].map(textsOf),
  ).toEqual([['One', 'Four'], ['formatted', 'formatted'], ['40'], ['\\']])
})
