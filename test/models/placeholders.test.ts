import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { equal, replace } from 'aheadjs/runtime'
import * as duckdb from 'aheadjs/sql/duckdb'
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { beforeAll, describe, expect, test } from 'vitest'
import { outline } from '../cli/support.js'
import { bundle } from '../support/language.js'
import { createProject } from '../support/project.js'
import { accepts, models } from './families.js'

const ready = { postgres, duckdb, mysql, sqlite }
const names = Object.keys(ready)
const layers = ['question', 'colon', 'percent', 'braces', 'jinja'].map(
  (name) => `aheadjs/models/sql/placeholders/${name}`,
)

/** Each marked part of a text is a placeholder, and nothing else is. */
function expectMarked(language, marked: string) {
  const text = marked.replace(/[«»]/g, '')
  const found = language.default.parse(text).placeholders()
  const withMarks = found.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`,
    text,
  )
  expect(withMarks).toBe(marked)
}

const folder = join(models, 'sql/placeholders')
const examples = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.examples'))
  .flatMap((file) => [
    ...readFileSync(join(folder, file), 'utf8').matchAll(/^=== .*\n([^]*?)\n---(.*)([^]*?)(?=^===|$(?![^]))/gm),
  ])

const PLACES = [
  'SELECT X, -X, f(X), X||X FROM t WHERE a=X AND b<>X AND X>c AND d BETWEEN X AND X AND e NOT LIKE X',
  'SELECT * FROM t ORDER BY a DESC LIMIT X OFFSET X',
  'SELECT a, -- the last word\n X, CASE WHEN X THEN X ELSE X END FROM t',
  'DELETE FROM t WHERE a IN X OR b NOT IN (X, X)',
  'INSERT INTO t (a, b) VALUES X',
  'INSERT INTO t VALUES (X, X), X',
  'UPDATE t SET X WHERE a = X',
]
const PLACES_BEYOND_SQLITE = ['SELECT now() - INTERVAL X DAY', 'SELECT * FROM t OFFSET X ROWS FETCH FIRST X ROWS ONLY']
const SPELLINGS = ['?', '?1', ':name', ':1', '%s', '%(name)s', '#{a.b}', '${a}', '$<a>', '$(a)', '{{ f(1) }}']

describe.each(names)('%s with all five layers', (name) => {
  let language, warnings
  beforeAll(async () => {
    const project = createProject({ 'mine.equation': [`aheadjs/sql/${name}`, ...layers].join('\n') })
    const built = await bundle(project.path('mine.equation'))
    ;[language, warnings] = [await import(pathToFileURL(built.file).href), built.warnings]
  })

  test("builds without a warning, and gives the trees of the layers' examples", () => {
    expect(warnings).toEqual([])
    expect(examples.length).toBeGreaterThan(10)
    const squeezed = (tree: string) => tree.replace(/\s+/g, ' ').trim()
    for (const [, text, error, tree] of examples)
      if (error) expect(accepts(language, text), text).toBe(false)
      else expect(squeezed(outline(language.default.parse(text)))).toBe(squeezed(tree))
  })

  test.each(SPELLINGS)('%s fits wherever drivers put one', (spelling) => {
    for (const place of [...PLACES, ...(name === 'sqlite' ? [] : PLACES_BEYOND_SQLITE)])
      expectMarked(
        language,
        place.replaceAll(/\bX\b/g, () => `«${spelling}»`),
      )
  })

  test.each(['??', ':name:', '${a}', '{{ f(1) }}'])('%s is a name too', (spelling) => {
    const text = 'SELECT t.X AS X FROM X.X JOIN X ON X = 1'
    expectMarked(
      language,
      text.replaceAll('X', () => `«${spelling}»`),
    )
  })

  test('each statement lists its own, with their names', () => {
    const text =
      'SELECT ?, ?2, :a, %s, %(b)s; SELECT #{c.d,jdbcType=INT}, ${e:csv}, $< f >, {{- g(1) -}} FROM t_${h}_${i}'
    const [first, second] = language.default.parse(text).statements
    expect(first.placeholders()).toStrictEqual([
      { start: 7, end: 8 },
      { name: '2', start: 10, end: 12 },
      { name: 'a', start: 14, end: 16 },
      { start: 18, end: 20 },
      { name: 'b', start: 22, end: 27 },
    ])
    expect(second.placeholders().map((each) => each.name)).toEqual(['c.d', 'e', 'f', 'g(1)', 'h', 'i'])
  })

  test('what is quoted or in a comment is no placeholder', () =>
    expectMarked(language, "SELECT '? :a %s ${b} {{ c }}' /* ? :a */ -- %s\n, «?»"))

  test('a template may be a query, or stand for more of one', () => {
    expectMarked(language, 'WITH a AS («{{ q() }}») SELECT 1 AS b «{{ more() }}» FROM a WHERE 1 «{{ group_by(2) }}»')
    expect(language.default.parse('SELECT {{ a }}').statements[0].select.body.columns.items).toHaveLength(1)
    const { assignments } = language.default.parse('UPDATE t SET ?? = ?, ?', { start: 'Update' })
    expect(assignments.items.map(({ type }) => type)).toEqual(['ColumnAssignment', 'PlaceholderAssignment'])
    expectMarked(language, 'SELECT a FROM t ORDER BY a «${direction}», «${b}» «${c}»')
    const { where } = language.default.parse('SELECT 1 WHERE a IN ({{ ids }})').statements[0].select.body
    expect(where.condition.set.type).toBe('ListSet')
  })

  test.runIf(name === 'postgres')("after a value, a question mark is PostgreSQL's operator", () =>
    expectMarked(
      language,
      "SELECT j ? 'k', j ? k, j ?| «?», j ?? «?», j @? «?», j ? «:k», «?»||«?», «?»-«?», «?»::int",
    ),
  )
})

describe('the ready dialects', () => {
  const LIKE_POSTGRES = [
    'SELECT «:a»::int, x::text, x[1:2], x[a:b], x[:b], x[1 :b], x[first :last], x[1 /* c */ :2], x[1+«:i»], ARRAY[«:a»]',
    'SELECT x[«$1»:name], y IN («$2:csv»), x AT TIME ZONE «:zone», $$ :a %s {{ $$',
  ]
  test.each([
    ...names.map((name) => [
      name,
      'SELECT a % 2, a %s, a%s, (a)%s, a %(b)s, a %% 2, offsets %s, x - 1 %s FROM t WHERE a=«%s»',
    ]),
    ...LIKE_POSTGRES.flatMap((text) => [
      ['postgres', text],
      ['duckdb', text],
    ]),
    ['postgres', "SELECT json_object('a' :b, c:1, «$1»:value), j ? «%s», k = ? + 1"],
    ['postgres', 'SET search_path TO «%s»; CREATE USER u PASSWORD «%s»; COMMENT ON TABLE t IS «%s»'],
    ['duckdb', "SELECT {a:b}, {'a' :b}, {'a': «:v»}, [«:a»], x[1: :2], x[1:-:2], total :a, lambda key :key"],
    ['duckdb', "SELECT MAP {{'a': 1}: 2}, MAP{{'a': 1}: 2}, MAP {#1: 2}, «?», «$1», «$name» FROM «??»"],
    ['mysql', 'CREATE PROCEDURE p() BEGIN source:LOOP LEAVE source; END LOOP; x :BEGIN END; END'],
    ['mysql', 'SELECT $1, «?» #{a comment}\n, {#\nd 1} FROM t LIMIT «:a», «?»'],
    ['sqlite', 'SELECT «?», «?1», «:a», «@b», «$c», [:d] FROM t WHERE a IN «:ids»'],
  ])('%s leaves valid syntax as it is: %s', (name, marked) => expectMarked(ready[name], marked))

  test("the engine's own parameters keep their meaning", () =>
    expect(duckdb.default.parse('a IN ?', { start: 'Expr' }).set.type).toBe('ValueSet'))

  test('a recovered tree has its placeholders', () => {
    const { tree } = postgres.recover('SELECT :a, FROM t WHERE b = %s AND')
    expect(tree.placeholders().map(({ start }) => start)).toEqual([7, 28])
  })

  test('an edit beside such a sign adds no space', () => {
    const text = 'SELECT t.a, x[b:c], x[:d], e%s FROM t WHERE f=%s'
    const edited = 'SELECT z.z, z[z:z], z[:z], z%z FROM z WHERE z=%s'
    for (const { default: language, PlainName, AstNode } of [postgres, duckdb]) {
      const tree = language.parse(text)
      const namesIn = (node) =>
        node instanceof PlainName ? [node] : node.children.filter((each) => each instanceof AstNode).flatMap(namesIn)
      for (const each of namesIn(tree)) replace(each, language.parse('z', { start: 'Name' }))
      expect(tree.print()).toBe(edited)
      expect(equal(tree, language.parse(edited))).toBe(true)
    }
  })
})
