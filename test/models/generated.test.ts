// What each dialect's grammar derives, against the engine's own parser.
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../support/find-program.js'
import { accepts, loadModel, models } from './families.js'
import { openDuckdb, openMariadb, openPostgres } from './oracles.js'
import { grammarOf, sentenceMaker } from './sentences.js'

const COUNT = 2000

/** MariaDB cannot judge these forms of MySQL 8, nor the statements on accounts and replication, where the two differ. */
const NOT_IN_MARIADB = new Set(
  `TableQuery Extraction MemberOf WithStatement CreateSpatialSystem DropSpatialSystem ManageStorage DefineResourceGroup
   DropResourceGroup SetResourceGroup Clone AlterInstance ManageComponents ImportTable ResetPersist LockInstance StopServer
   CreateUser AlterUser AlterDefaultRole CreateRole Grant GrantRole Revoke SetRole SetDefaultRole SetPassword ChangeSource
   ChangeFilter StartReplica StartGroupReplication StopGroupReplication ResetReplication`.split(/\s+/),
)
const classesIn = (node) => (node.children ? [node.type, ...node.children.flatMap(classesIn)] : [])

// Any change of a grammar draws other statements, so each bound is about three standard deviations above the usual count.
describe.each([
  { dialect: 'postgres', open: openPostgres, samples: { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] }, mostRefused: 100 },
  { dialect: 'duckdb', open: openDuckdb, samples: { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] }, mostRefused: 530 },
  {
    dialect: 'mysql',
    open: openMariadb,
    samples: { QUOTED_NAME: ['`q`'] },
    mostRefused: 430,
    program: 'mariadb-install-db',
  },
])('$dialect', ({ dialect, open, samples, mostRefused, program }) => {
  test.skipIf(program && lacks(program))(
    `the engine refuses at most ${mostRefused} of ${COUNT} generated statements`,
    async () => {
      const language = await loadModel(`sql/${dialect}`)
      const make = sentenceMaker(await grammarOf(join(models, `sql/${dialect}.equation`)), samples)
      const oracle = await open()
      onTestFinished(oracle.close)

      expect(await oracle.objection('select from where')).toBeTruthy()

      const statements = new Set()
      for (let turn = 0; statements.size < COUNT; turn++) {
        const statement = turn % 4 === 0 ? make('Query') : turn % 4 === 1 ? `select ${make('Expr')}` : make('Command')
        if (statement.length > 200 || !accepts(language, statement)) continue
        const classes = dialect === 'mysql' ? classesIn(language.default.parse(statement)) : []
        if (!classes.some((name) => NOT_IN_MARIADB.has(name))) statements.add(statement)
      }
      const objections = []
      for (const statement of statements) {
        const objection = await oracle.objection(statement)
        if (objection) objections.push(`${statement}  --  ${objection.replace(/\n.*/s, '')}`)
      }
      expect(objections.length, objections.slice(0, 40).join('\n')).toBeLessThanOrEqual(mostRefused)
    },
  )
})
