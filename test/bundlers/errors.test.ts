import { describe, expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.js'
import { createCalculator, printing, refinement } from '../support/calculator.js'

const main = { 'main.js': printing('./equations/mycalc.equation') }
const minus = 'dsl/Kalc/minusActions'

const mistakes = [
  {
    kind: 'a grammar, all at once',
    files: { 'dsl/Kalc/minusGram/grammar.b': 'Action\n  : "-" Acton :: Minus\n  | "*" Lost :: Times ;' },
    says: ['minusGram/grammar.b:2:', 'Did you mean Action?', 'minusGram/grammar.b:3:', 'Lost'],
  },
  {
    kind: 'an equation',
    files: { 'equations/mycalc.equation': 'dsl/Kalc/calcGram\ndsl/Kalc/nowhere' },
    says: ['mycalc.equation:2:', 'dsl/Kalc/nowhere'],
  },
  {
    kind: "a refinement's class",
    files: { [`${minus}/execute.ts`]: refinement('Minos', '') },
    says: ['minusActions/execute.ts:2:', 'Minos'],
  },
  {
    kind: "a refinement's syntax",
    files: { [`${minus}/execute.ts`]: refinement('Minus', 'execute() { return ) }') },
    says: ['minusActions/execute.ts:3:'],
  },
  {
    kind: 'a helper',
    files: {
      [`${minus}/execute.ts`]: refinement('Minus', 'execute() { help() }', "import { help } from './help.js'"),
      [`${minus}/help.ts`]: '// déjà vu\nexport const help: number = ;',
    },
    says: ['minusActions/help.ts:2:'],
  },
  {
    kind: 'an import of a refinement file',
    files: { 'main.js': "import './layer/minus.js'", 'layer/minus.js': refinement('Minus', '') },
    says: ['layer/minus.js:1:', 'reached through an equation'],
  },
]

describe.each(bundlers)('$name', (bundler) => {
  test.each(mistakes)('locates a mistake in $kind', async ({ files, says }) => {
    const { errors } = await bundler.build(createCalculator({ ...main, ...files }))
    for (const words of says) expect(errors).toContain(words)
    expect(errors).not.toMatch(/^\s+at .*\/dist\/(chunk|factory)/m)
  })

  test('shows a warning once, and no advice', async () => {
    const project = createCalculator({
      'main.js': "import a from './a.equation'; import b from './b.equation'; console.log(a, b)",
      'a.equation': 'infix',
      'b.equation': 'infix',
      'infix/grammar.b': `Statement : "if" Expr Statement ["else" Statement] :: If | Expr ";" :: Do ;
        Expr : Expr "+" Expr :: Sum | IDENTIFIER :: Name ;`,
    })
    const { errors, warnings } = await bundler.build(project)
    expect(errors).toBe('')
    expect(warnings.match(/infix\/grammar\.b:\d+/g)).toEqual(['infix/grammar.b:2'])
  })
})
