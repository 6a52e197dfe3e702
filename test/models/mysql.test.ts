// The two MySQL equations, their executable comments and the client's commands. No server is needed.
import { clone, insertAfter, remove, replace, set, toPlain } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { accepts, compose, loadModel } from './families.js'
import { IN_MYSQL, IN_NEITHER, ONLY_IN_MARIADB } from './mysql-forms.js'

const statementsOnly = await loadModel('sql/mysql')
const mysql = await loadModel('sql/mysql-dump')
const mysql8 = await compose('sql', ['mysql8.equation', 'mysql-dump.equation'])
const parse = (text, start?) => mysql.default.parse(text, { start })
const coreOf = (tree) => tree.statements[0].select.body

describe('the forms', () => {
  const all = [...IN_MYSQL, ...ONLY_IN_MARIADB, ...IN_NEITHER]

  test('mysql takes those of both servers, and mysql8 those of MySQL', () => {
    expect(all.filter((text) => accepts(mysql, text))).toEqual([...IN_MYSQL, ...ONLY_IN_MARIADB])
    expect(all.filter((text) => accepts(mysql8, text))).toEqual(IN_MYSQL)
  })

  test('both give the same tree', () => {
    const outline = (node) => (node.children ? [node.type, ...node.children.map(outline)] : node.text)
    for (const text of IN_MYSQL.filter((each) => !each.includes('/*')))
      expect(outline(mysql8.default.parse(text)), text).toEqual(outline(parse(text)))
  })

  test.each('qualify tablesample bernoulli auto manual url parallel factor initial rank lag source_host'.split(' '))(
    '%s is still a name in mysql',
    (word) => {
      const { columns, from } = coreOf(parse(`SELECT ${word}, a ${word}, ${word}(1) FROM ${word} ${word}`))
      const [column, aliased, call] = columns.items
      const names = [column.expression, aliased.alias, call.expression, from.source.table, from.source.alias]
      expect(names.map(({ name }) => name.type)).toEqual(Array(5).fill('PlainName'))
    },
  )

  test('dollars quote only the body of a routine', () => {
    const language = statementsOnly.default
    const text =
      "CREATE FUNCTION f() RETURNS int LANGUAGE JAVASCRIPT /* js */ COMMENT 'it''s' AS $js$ a; '$$ $js$; DO 1"
    expect(language.parse(text).statements[0].body.code.text).toBe("$js$ a; '$$ $js$")
    expect(coreOf(language.parse('SELECT 1 AS $a$, $a$ FROM $$')).columns.items).toHaveLength(2)
    expect(() => language.parse('CREATE PROCEDURE p() LANGUAGE js AS $$ a')).toThrow('This body has no closing $$')
  })

  test('the operand after INTERVAL … + reaches up to AND', () => {
    const { left } = parse('INTERVAL 1 DAY + a < b AND c', 'Expr')
    expect([left.type, left.right.text]).toEqual(['Additive', 'a < b'])
  })

  test('sum(ALL a) has its quantifier', () => {
    expect(toPlain(parse('sum(ALL a)', 'Expr')).quantifier.text).toBe('ALL')
  })

  test.each([
    '%extend SimpleSelect after having : [ qualify=Qualify ] ; Qualify : "qualify" condition=Expr ;',
    'SelectCore : super [ qualify=Qualify ] :: SimpleSelect ; Qualify : "qualify" condition=Expr ;',
  ])("a user's own QUALIFY and TABLESAMPLE keep their fields: %s", async (qualify) => {
    const { default: language } = await buildLanguage({
      'mine.equation': 'aheadjs/models/sql/mysql-select.equation ./mine.b',
      'mine.b': `${qualify}
        SourceItem : super [ sample=Sample ] :: TableSource ;
        Sample : "tablesample" method=Name "(" size=NUMBER ")" ;`,
    })
    const core = coreOf(language.parse('SELECT a FROM t TABLESAMPLE SYSTEM (10) QUALIFY b'))
    expect([core.qualify.condition.text, core.from.source.sample.size.text]).toEqual(['b', '10'])
  })
})

describe('executable comments', () => {
  const condition = () => parse('tenant = 1', 'Expr')
  const skippedIn = (tree) => [...mysql.skippedParts(tree)].filter(({ type }) => type === 'SourceTable').map(String)

  test.each(['/*M!', '/*M!100100', '/*!90000', '/*!100000'])(
    'what %s holds is marked, or in mysql8 a comment',
    (opener) => {
      const text = `SELECT 1 FROM t ${opener} JOIN u */ /*!80000 JOIN v */`
      expect(skippedIn(parse(text))).toEqual(['u'])
      expect(mysql8.default.parse(text).tables().reads).toEqual([{ name: 't' }, { name: 'v' }])
    },
  )

  test('a comment may hold several statements', () => {
    const { statements } = parse('/*M! TABLE a; TABLE b; TABLE c */; TABLE d')
    expect(statements.map(skippedIn)).toEqual([['a'], ['b'], ['c'], []])
  })

  test.each([
    "SELECT 1 /*!90000 , ' */ FROM secret -- ' */",
    "SELECT 1 /*M! /* */ , ' FROM secret */ -- ' */",
    'SELECT 1 /*!90000 # */ FROM secret\n */',
    "SELECT 1 /*!90000 , '/*' */ -- */ FROM secret",
  ])('one that MySQL would end elsewhere is an error: %s', (text) => {
    expect(() => parse(text)).toThrow('would find its end in another place')
  })

  test.each([
    ['SELECT 1 FROM t /*M! JOIN u */', 'SELECT 1 FROM t /*M! JOIN u */ WHERE tenant = 1'],
    ['SELECT 1 FROM t /*!90000 JOIN u */;', 'SELECT 1 FROM t /*!90000 JOIN u */ WHERE tenant = 1;'],
    ['SELECT 1 FROM t /*M! JOIN u */ LIMIT 1', 'SELECT 1 FROM t /*M! JOIN u */ WHERE tenant = 1 LIMIT 1'],
    ['SELECT 1 FROM t /*M! LIMIT 1 */', 'SELECT 1 FROM t WHERE tenant = 1 /*M! LIMIT 1 */'],
  ])('a clause goes outside of the comment in %s', (text, wanted) => {
    const tree = parse(text)
    set(coreOf(tree), 'where', condition())
    expect(tree.print().toUpperCase()).toBe(wanted.toUpperCase())
  })

  test('so does a statement', () => {
    const { default: language, sendableText } = statementsOnly
    const tree = language.parse('DO 0; /*M! DO 1 */')
    insertAfter(tree.statements[1], language.parse('DO 2', { start: 'Statement' }))
    expect(tree.statements.map(sendableText)).toEqual(['DO 0', '/*M! DO 1 */', 'DO 2'])
  })

  test.each([
    ['SELECT 1 FROM t /*M! WHERE a */', (core) => replace(core.where.condition, condition())],
    ['SELECT 1 FROM t /*M! JOIN u LIMIT 1 */', (core) => set(core, 'where', condition())],
    ['SELECT 1 FROM t /*!90000 JOIN u */', (core) => set(core.from.source.right, 'alias', parse('x', 'Alias'))],
    ['SELECT 1 FROM t /*M! UNION SELECT 1 FROM u */', (core) => set(core.right, 'where', condition())],
    ['SELECT 1 FROM t /*M! GROUP BY a */', (core) => insertAfter(core.groupBy.terms.items[0], condition())],
  ])('another edit of %s must be asked for', (text, edit) => {
    const tree = parse(text)
    expect(() => edit(coreOf(tree))).toThrow('which MySQL 8.4 skips; if that is meant, make the edit in editSkipped()')
    expect(tree.print()).toBe(text)
    expect(() => edit(coreOf(clone(tree)))).toThrow('editSkipped()')
    mysql.editSkipped(() => edit(coreOf(tree)))
    expect(tree.print()).not.toBe(text)
  })

  test('edits beside such a comment, and in one that is run, need no asking', () => {
    const tree = parse('SELECT 1 /*M! , 2, 3 */ FROM t /*!50700 WHERE a */')
    const core = coreOf(tree)
    remove(core.columns.items[2])
    replace(core.where.condition, condition())
    expect(tree.print()).toBe('SELECT 1 /*M! , 2 */ FROM t /*!50700 WHERE tenant = 1 */')
  })

  test('a new node may bring a comment, which is then watched too', () => {
    const core = coreOf(parse('SELECT 1 FROM t'))
    set(core, 'where', parse('(a /*M! OR b */)', 'Expr'))
    expect(() => replace(core.where.condition.expression.right, condition())).toThrow('editSkipped()')
  })

  test('sendableText() keeps the ends of the comments', () => {
    const statements = [
      '/*!40101 SET a = 1 */',
      'SELECT 1',
      'CREATE TABLE t (a int) /*!50100 PARTITION BY KEY () */',
      '/*!50003 CREATE*/ /*!50003 TRIGGER g BEFORE INSERT ON t FOR EACH ROW BEGIN DO 1; END */',
      '/*M!100616 SET @a = 1 */',
    ]
    const tree = parse(`/*M!999999\\- a # note */ -- /*!\n${statements.join('; /* next */\n')};`)
    expect(tree.statements.map(mysql.sendableText)).toEqual(statements)
  })
})

describe.each([
  ['mysql', mysql],
  ['mysql8', mysql8],
])("the client's commands over %s", (_, { default: language }) => {
  const partsOf = (text) => {
    const tree = language.parse(text)
    expect(tree.print()).toBe(text)
    return tree.statements.map((each) => (each.type === 'ClientCommand' ? `${each.name}(${each.argument})` : each.type))
  }

  test.each([
    ['SELECT 1\\G\nSHOW TABLES\\g SELECT "\\G"\\G;', 'SelectStatement Show SelectStatement'],
    [
      "source a.sql\nSOURCE it's here/b.sql\r\n\\. c.sql\nDO 1",
      "source(a.sql) source(it's here/b.sql) source(c.sql) Do",
    ],
    ['source a.sql; DROP TABLE t;', 'source(a.sql) DropTable'],
    ['warnings\nnowarning -- quiet\nstatus;\\W DO 1;\nexit', 'warnings() nowarning() status() warnings() Do quit()'],
    ['USE shop\nSELECT 1;\nuse `a b` # b\nuse c\n;USE\nd;use e', 'Use SelectStatement Use Use Use Use'],
    ['use my-shop\n\\u shop\nDO 1', 'use(my-shop) use(shop) Do'],
    ["help\nhelp contents\nHELP 'a';help create table\n? a", 'help() Help Help help(create table) help(a)'],
    [
      'system echo "a;b"; \\! ls -l\ntee out.txt\ncharset utf8mb4',
      'system(echo "a;b") system(ls -l) tee(out.txt) charset(utf8mb4)',
    ],
    ['\\d //\nsource a;b.sql\nDO 1//DO 2\\G\nDELIMITER ;\nDO 3;', 'Delimiter source(a;b.sql) Do Do Delimiter Do'],
    ['SELECT\nstatus\n, source\nFROM t;', 'SelectStatement'],
    [
      'CREATE PROCEDURE p() BEGIN DO 1;\nsource: LOOP DO 2;\nstatus : LOOP DO 3; END LOOP; END LOOP; END',
      'CreateFunction',
    ],
  ])('%j', (text, wanted) => {
    expect(partsOf(text).join(' ')).toBe(wanted)
  })

  test.each(['status now', 'DELIMITER $$\nDO 1; source a.sql\n$$', 'SELECT 1 \\c', '\\z', 'USE a b\nDO 1'])(
    '%j is refused',
    (text) => expect(() => language.parse(text)).toThrow(SyntaxError),
  )
})
