// The MySQL grammars against running servers: MySQL 8.4, and MariaDB for its own forms.
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findMysql } from '../support/find-mysql.js'
import { lacks } from '../support/find-program.js'
import { accepts, loadModel, models } from './families.js'
import { IN_MYSQL, IN_NEITHER, ONLY_IN_MARIADB } from './mysql-forms.js'
import { openMysql } from './mysql-oracle.js'
import { openMariadb } from './oracles.js'
import { grammarOf, sentenceMaker } from './sentences.js'

const COUNT = 2000
const MOST_REFUSED = 40
const SEED = Number(process.env.SEED ?? 1)
const SAMPLES = { QUOTED_NAME: ['`q`'], EXTERNAL_CODE: ['$$ x $$'] }

describe.skipIf(lacks('mariadb-install-db') || (!process.env.CI && !findMysql()))('against the servers', () => {
  let mysql, mariadb
  const languages = {}
  beforeAll(async () => {
    await Promise.all([
      openMysql().then((server) => (mysql = server)),
      openMariadb().then((server) => (mariadb = server)),
      ...['mysql', 'mysql8'].map(async (name) => (languages[name] = await loadModel(`sql/${name}`))),
    ])
  }, 300_000)
  afterAll(() => Promise.all([mysql?.close(), mariadb?.close()]))

  async function takenBy(server, statements) {
    const taken = []
    for (const statement of statements) if (!(await server.objection(statement))) taken.push(statement)
    return taken
  }

  test('each list of forms is what the servers take', async () => {
    expect(await takenBy(mysql, [...IN_MYSQL, ...ONLY_IN_MARIADB, ...IN_NEITHER])).toEqual(IN_MYSQL)
    expect(await takenBy(mariadb, [...ONLY_IN_MARIADB, ...IN_NEITHER])).toEqual(ONLY_IN_MARIADB)
  })

  test('mysql8 reserves the words that the server does', async () => {
    const listed = await mysql.rows('SELECT lower(word) FROM information_schema.keywords')
    const { tokenTypes } = await grammarOf(join(models, 'sql/mysql8.equation'))
    const words = new Set([
      ...listed.flat(),
      ...tokenTypes.map(({ text }) => text).filter((text) => /^\w+$/.test(text)),
    ])
    const statements = [...words].map((word) => `SELECT 1 AS ${word}`)
    const taken = await takenBy(mysql, statements)
    expect(statements.length - taken.length).toBeGreaterThan(250)
    expect(statements.filter((statement) => accepts(languages.mysql8, statement))).toEqual(taken)
  })

  test.each(['mysql8', 'mysql'])(
    `%s: at most ${MOST_REFUSED} of ${COUNT} generated statements are refused`,
    async (name) => {
      const make = sentenceMaker(await grammarOf(join(models, `sql/${name}.equation`)), SAMPLES, SEED)
      const statements = new Set()
      for (let turn = 0; statements.size < COUNT; turn++) {
        const statement = turn % 4 === 0 ? make('Query') : turn % 4 === 1 ? `select ${make('Expr')}` : make('Command')
        if (statement.length <= 200 && !statements.has(statement) && accepts(languages[name], statement))
          statements.add(statement)
      }
      const objections = []
      for (const statement of statements) {
        const objection = await mysql.objection(statement)
        if (objection && (name === 'mysql8' || (await mariadb.objection(statement))))
          objections.push(`${statement}  --  ${objection}`)
      }
      expect(objections.length, objections.join('\n')).toBeLessThanOrEqual(MOST_REFUSED)
    },
  )

  test('operators are grouped as the server groups them', async () => {
    await mysql.rows('CREATE TABLE letters (a text, b text, c text)')
    const { default: language, Expr } = languages.mysql8
    const infix = `OR,||,XOR,AND,&&,=,<=>,<,LIKE,NOT LIKE,REGEXP,SOUNDS LIKE,|,&,<<,+,-,*,DIV,%,^,BETWEEN c AND`.split(
      ',',
    )
    const prefix = ['NOT', '!', '-', '~', 'BINARY', 'INTERVAL 1 DAY +', '@v :=']
    const postfix = [
      'IS NULL',
      'IS NOT TRUE',
      'IN (b, c)',
      '+ INTERVAL 1 DAY',
      'COLLATE utf8mb4_bin',
      "MEMBER OF ('[]')",
    ]
    const starts = [...infix.map((operator) => `a ${operator}`), ...prefix]
    const ends = [...infix.map((operator) => `${operator} c`), ...postfix]
    const texts = [
      ...starts.flatMap((start) => ends.map((end) => `${start} b ${end}`)),
      ...postfix.flatMap((first) => ends.map((end) => `a ${first} ${end}`)),
      ...starts.flatMap((start) =>
        prefix.flatMap((inner) => ['+ c', '< c', 'AND c'].map((end) => `${start} ${inner} b ${end}`)),
      ),
    ]
    const bracketed = (node) => {
      const text = node.children?.map(bracketed).join(' ') ?? node.text
      return node instanceof Expr && node.children.length > 1 ? `(${text})` : text
    }
    // The server writes out what it has read, with all of its brackets.
    const readingOf = (text) =>
      mysql.rows(`EXPLAIN SELECT ${text} AS x FROM letters`).then(
        async () => (await mysql.rows('SHOW WARNINGS')).at(-1)[2],
        () => undefined,
      )
    const wrong = []
    let compared = 0
    for (const text of texts) {
      const theirs = await readingOf(text)
      if (!theirs) continue
      compared++
      const ours = accepts(languages.mysql8, `SELECT ${text}`) && bracketed(language.parse(text, { start: 'Expr' }))
      if (!ours || (await readingOf(ours)) !== theirs) wrong.push(`${text}  as  ${ours}`)
    }
    expect(wrong).toEqual([])
    expect(compared).toBeGreaterThan(900)
  })

  test.each([
    '1 /*!40101 + 2 */ /*! + 4 */ /*!080000 + 8 */ /*!80400 + 16*/',
    '1 /*M! + 2 */ /*M!100100 + 4 */ /*!90000 + 8 */ /*!100000 + 16 */',
    "1 /*!99999 /* */ ' */ + 2 -- '",
    '1 /*!90000 /* a */ + 2 */ + 4',
    '1 + /*!199999+*/ 2',
  ])('the server runs what is not marked as skipped in %s', async (sum) => {
    const [[wanted]] = await mysql.rows(`SELECT ${sum}`)
    for (const { default: language, skippedParts, NumberLiteral } of Object.values(languages)) {
      const tree = language.parse(`SELECT ${sum}`)
      const skipped = skippedParts(tree)
      const totalOf = (node) =>
        node instanceof NumberLiteral && !skipped.has(node)
          ? Number(node.text)
          : (node.children ?? []).reduce((total, child) => total + totalOf(child), 0)
      expect(totalOf(tree)).toBe(wanted)
    }
  })
})
