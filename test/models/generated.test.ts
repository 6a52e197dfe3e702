// What each dialect's grammar derives, against the engine's own parser. SEED=2 draws other statements.
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { chainMaker } from './chains.js'
import { accepts, loadModel, models } from './families.js'
import { bracketed, misgrouping } from './grouping.js'
import { openDuckdb, openPostgres, openSqliteOracle } from './oracles.js'
import { grammarOf, statementsOf } from './sentences.js'

const COUNT = 2000
const MOST_REFUSED = COUNT * 0.02
const SEED = Number(process.env.SEED ?? 1)

const oracles = { postgres: await openPostgres(), duckdb: await openDuckdb(), sqlite: await openSqliteOracle() }
afterAll(() => Promise.all(Object.values(oracles).map((oracle) => oracle.close())))

const languages = {}
const languageOf = (dialect) => (languages[dialect] ??= loadModel(`sql/${dialect}`))

/** Whether SQLite takes these depends on how it was built, and sql.js does not. */
const hasLimitedWrite = (node) =>
  Boolean(/^(Update|Delete)$/.test(node.type) && (node.orderBy || node.limit)) || node.children?.some(hasLimitedWrite)

const samples = {}
async function sampleOf(dialect: string): Promise<string[]> {
  if (samples[dialect]) return samples[dialect]
  const language = await languageOf(dialect)
  const grammar = await grammarOf(join(models, `sql/${dialect}.equation`))
  const statements = []
  for (const statement of statementsOf(grammar, (text) => accepts(language, text), SEED))
    if (!hasLimitedWrite(language.default.parse(statement)) && statements.push(statement) === COUNT) break
  return (samples[dialect] = statements)
}

test.each(Object.keys(oracles))(
  `%s refuses at most ${MOST_REFUSED} of ${COUNT} generated statements`,
  async (dialect) => {
    const oracle = oracles[dialect]
    expect(await oracle.objection('select from where')).toBeTruthy()

    const objections = []
    for (const statement of await sampleOf(dialect)) {
      const objection = await oracle.objection(statement)
      if (objection) objections.push(`${statement}  --  ${objection.replace(/\n.*/s, '')}`)
    }
    expect(objections.length, objections.slice(0, 60).join('\n')).toBeLessThanOrEqual(MOST_REFUSED)
  },
)

describe.each(['postgres', 'duckdb'])('grouping in %s', (dialect) => {
  const oracle = oracles[dialect]

  /** Of the statements that both accept, how many there are, and those that we group in another way. */
  async function compare(language, statements: Iterable<string>) {
    const result = { compared: 0, misgrouped: [] }
    for (const statement of statements) {
      if (!(await oracle.tree(statement)) || !accepts(language, statement)) continue
      const grouped = await misgrouping(language, oracle, statement)
      if (grouped) result.misgrouped.push(grouped)
      if (++result.compared === COUNT) break
    }
    return result
  }

  test(`is the engine's in ${COUNT} chains of operators, joins and set operations`, async () => {
    const chains = Array.from({ length: COUNT * 2 }, chainMaker(dialect, SEED))
    expect(await compare(await languageOf(dialect), chains)).toEqual({ compared: COUNT, misgrouped: [] })
  })

  test("is the engine's in the statements that the grammar derives", async () => {
    const { compared, misgrouped } = await compare(await languageOf(dialect), await sampleOf(dialect))
    expect(misgrouped).toEqual([])
    expect(compared).toBeGreaterThan(COUNT / 5)
  })

  test("is not SQLite's, so the comparison can fail", async () => {
    const statements = [
      'select a || b + c',
      'select 1 from a, b join c on d',
      'select 1 union select 2 intersect select 3',
    ]
    const { misgrouped } = await compare(await languageOf('sqlite'), [...statements, 'select a * b + c'])
    expect(misgrouped.map((line) => line.split('  --')[0])).toEqual(statements)
  })
})

test.each([
  ['1 IN [1] = true', '((1 IN [ 1 ]) = true)'],
  ['a IN l IS NULL', '((a IN l) IS NULL)'],
  ["ok AND j ->> 'k' = 'x'", "(((ok AND j) ->> 'k') = 'x')"],
  ["x BETWEEN 1 AND j ->> 'k' AND ok", "(((x BETWEEN 1 AND j) ->> 'k') AND ok)"],
  ['NOT a NOT NULL = b', '(NOT ((a NOT NULL) = b))'],
  ['3! - 1', '(3 ! (- 1))'],
])('in DuckDB, %s is %s', async (text, grouped) => {
  const language = await languageOf('duckdb')
  expect(bracketed(language, language.default.parse(text, { start: 'Expr' }))).toBe(grouped)
  expect(await misgrouping(language, oracles.duckdb, `select ${text}`)).toBeUndefined()
})
