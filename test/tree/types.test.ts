import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { declare, exactly, typeErrors } from '../types/check.js'
import { grammar } from './language.js'

const app = `
import { languageSupport } from 'aheadjs/codemirror'
import { clone, closest, equal, insertAfter, insertBefore, remove, replace, walk } from 'aheadjs/runtime'
import { exactly } from './exactly.js'
import * as module from './script.b'
import script, { Assign, type AstNode, Block, Expr, Statement, type Token } from './script.b'

const tree = script.parse('a = 1;')
const value = script.parse('1', { start: 'Expr' })
walk(tree, {
  enter: (node) => (exactly<AstNode>()(node) instanceof Block ? 'skip' : undefined),
  token: (token, parent) => replace(exactly<Token>()(token), script.tokenize('b')[0], parent),
})
walk(tree, (node) => {
  if (node instanceof Assign) replace(node.value, value)
})
exactly<Expr>()(clone(value))
exactly<Block | null>()(closest(value, Block))
exactly<Statement | null>()(closest(value, Statement))
exactly<Assign | null>()(closest(value, (node) => node instanceof Assign))
exactly<AstNode | null>()(closest(value, (node) => node.text === 'a'))
exactly<AstNode | null>()(closest(value, 'Block'))
exactly<boolean>()(equal(tree, value))
insertBefore(tree.items[0], clone(tree.items[0]))
insertAfter(tree.items[0], clone(tree.items[0]))
remove(tree.items[0])
languageSupport(module)
languageSupport(module, { start: 'Expr' })

// @ts-expect-error: text is not a node
replace(value, '2')
// @ts-expect-error: a token has no parent to climb to
closest(script.tokenize('a')[0], Expr)
// @ts-expect-error: there is no such rule
languageSupport(module, { start: 'Exp' })
// @ts-expect-error: it needs the whole module
languageSupport(script)
`

test.each(['7', '5.9'])(
  "the tools and the editor take a language's classes with no cast, in TypeScript %s",
  async (version) => {
    const project = createProject({ ...exactly, 'src/script.b': grammar, 'src/main.ts': app })
    await declare(project, 'src/main.ts')
    expect(await typeErrors(project, { version })).toEqual([])
  },
)
