// Errors that say what a dialect lacks.
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import { beforeAll, describe, expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { accepts, compose, loadModel } from './families.js'

function problemIn(language, text: string): string {
  try {
    language.default.parse(text)
    return ''
  } catch (error) {
    return error.message.split('\n')[0].replace(/^\d+:\d+: /, '')
  }
}

const layerIn = (language, text: string) =>
  /add the layer aheadjs\/models\/sql\/(.*)/.exec(problemIn(language, text))?.[1]

describe.each(['select', 'postgres-select', 'duckdb-select', 'mysql-select'])('%s', (name) => {
  let language
  beforeAll(async () => void (language = await loadModel(`sql/${name}`)))

  test.each([
    ['DELETE', 'DELETE FROM t'],
    ['DROP', 'SELECT 1; drop table t'],
    ['UPDATE', 'WITH a AS (SELECT 1) UPDATE t SET b = 1'],
    ['INSERT', 'WITH a AS (INSERT INTO t VALUES (1)) SELECT 1'],
    ['SELECT … INTO', 'SELECT a INTO b FROM t'],
    ['FOR UPDATE', 'SELECT a FROM t WHERE b = 1 FOR UPDATE'],
  ])('says that %s is not allowed', (write, text) =>
    expect(problemIn(language, text)).toBe(`${write} is not allowed: this dialect is read-only`),
  )

  test.each(['SELECT (create)', 'SELECT a FROM create', 'SELEC 1', "SELECT a b ':c %s'", 'SELECT a b -- :c\n d'])(
    'blames neither that nor a layer for %s',
    (text) => expect(problemIn(language, text)).toMatch(/^Unexpected(?!.*(read-only|layer))/),
  )

  test.each([
    ['question', 'SELECT a FROM ?? WHERE b = ?'],
    ['colon', name === 'select' ? 'SELECT a FROM t WHERE a IN :ids' : 'SELECT a FROM t WHERE b = :b'],
    ['percent', 'SELECT a FROM t WHERE b = %s'],
    ['percent', 'SELECT a FROM t WHERE b=%(b)s AND c'],
    ['braces', 'SELECT a FROM t WHERE b=#{b}'],
    ['braces', 'SELECT a FROM ${t}'],
    ['jinja', "SELECT a FROM {{ ref('t') }}"],
    ['jinja', 'SELECT a FROM t {% if b %}'],
  ])('names the layer %s for %s', (layer, text) => expect(layerIn(language, text)).toBe(`placeholders/${layer}`))

  test('names the layer for SHOW, if there is one', () => {
    const family = /postgres|mysql/.exec(name)?.[0]
    expect(layerIn(language, 'SHOW a')).toBe(family && `${family}/queries/show`)
  })
})

test('the ready dialects name the layers that they leave out', () => {
  for (const text of ['SELECT a FROM t WHERE k = ?', 'SELECT a FROM t WHERE k=? AND b', 'INSERT INTO t VALUES (?, ?)'])
    expect(layerIn(postgres, text), text).toBe('placeholders/question')
  expect(layerIn(mysql, 'SELECT a FROM t WHERE k = #{k}\nAND b')).toBe('placeholders/braces')
  expect(layerIn(mysql, '{# a note #}\nSELECT 1')).toBe('placeholders/jinja')
  expect(problemIn(postgres, 'SELECT x[a :b], {c}')).toMatch(/^Unexpected(?!.*layer)/)
})

test('a dialect that has writes is never called read-only', async () => {
  const withOwnWrite = await buildLanguage({
    'mine.equation': 'aheadjs/models/sql/select.equation ./purge.b',
    'purge.b': 'Command : "purge" TargetTable :: Purge ;',
  })
  const withInsert = await compose('sql', ['select.equation', 'sqlite/insert'])
  for (const language of [postgres, mysql, withOwnWrite, withInsert])
    for (const text of ['WITH a AS (SELECT 1) DROP TABLE t', 'SELECT 1 UNION DELETE FROM t', 'SELECT 1 INTO INTO'])
      expect(problemIn(language, text)).toMatch(/^Unexpected/)
})

test.each([
  ['postgres', ['SHOW search_path', 'SHOW ALL'], 'SET a = 1'],
  ['mysql', ["SHOW TABLES LIKE 'a%'", 'SHOW CREATE TABLE t', "SHOW GRANTS FOR 'u'@'h'"], 'GRANT ALL ON t TO u'],
])('SHOW is a layer for %s, and brings no write', async (name, shows, write) => {
  const language = await compose('sql', [`${name}-select.equation`, `${name}/queries/show`])
  for (const text of shows) expect(accepts(language, text), text).toBe(true)
  expect(problemIn(language, write)).toMatch(/read-only$/)
})
