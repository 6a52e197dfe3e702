// What each dialect's grammar derives, against the engine's own parser.
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { accepts, loadModel, models } from './families.js'
import { openDuckdb, openPostgres } from './oracles.js'
import { grammarOf, sentenceMaker } from './sentences.js'

const COUNT = 2000

// Any change of a grammar draws other statements, so each bound is about three standard deviations above the usual count.
describe.each([
  { dialect: 'postgres', open: openPostgres, samples: { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] }, mostRefused: 100 },
  { dialect: 'duckdb', open: openDuckdb, samples: { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] }, mostRefused: 530 },
])('$dialect', ({ dialect, open, samples, mostRefused }) => {
  test(`the engine refuses at most ${mostRefused} of ${COUNT} generated statements`, async () => {
    const language = await loadModel(`sql/${dialect}`)
    const make = sentenceMaker(await grammarOf(join(models, `sql/${dialect}.equation`)), samples)
    const oracle = await open()
    onTestFinished(oracle.close)

    expect(await oracle.objection('select from where')).toBeTruthy()

    const statements = new Set()
    for (let turn = 0; statements.size < COUNT; turn++) {
      const statement = turn % 4 === 0 ? make('Query') : turn % 4 === 1 ? `select ${make('Expr')}` : make('Command')
      if (statement.length <= 200 && accepts(language, statement)) statements.add(statement)
    }
    const objections = []
    for (const statement of statements) {
      const objection = await oracle.objection(statement)
      if (objection) objections.push(`${statement}  --  ${objection.replace(/\n.*/s, '')}`)
    }
    expect(objections.length, objections.slice(0, 40).join('\n')).toBeLessThanOrEqual(mostRefused)
  })
})
