import { join } from 'node:path'
import fc from 'fast-check'
import { loadLanguage } from '../support/language.js'
import { repository } from '../support/project.js'

export function loadModel(name: string) {
  return loadLanguage(join(repository, `packages/models/${name}.equation`))
}

export function errorOf(language, text: string, options?) {
  try {
    language.parse(text, options)
  } catch (thrown) {
    return thrown
  }
  return undefined
}

export function wordsOf(language, text: string) {
  return language.tokenize(text).filter(({ category }) => category !== 'whitespace' && category !== 'comment')
}

const statements = [
  `SELECT DISTINCT a.id, count(*) AS n FROM authors a LEFT JOIN books b ON b.author = a.id GROUP BY a.id HAVING n > 2`,
  `SELECT name FROM people WHERE age BETWEEN 18 AND 65 AND city IN ('Oslo', 'Lima') ORDER BY name DESC LIMIT 5 OFFSET 10`,
  `SELECT CASE WHEN x < 0 THEN -x WHEN x IS NULL THEN 0 ELSE (x + 1) * 2 END, CAST(y AS TEXT) || 'z' FROM t`,
  `SELECT * FROM (SELECT a FROM t UNION ALL SELECT b FROM u) v WHERE EXISTS (SELECT 1 FROM w WHERE w.k LIKE ?1)`,
  `WITH RECURSIVE n(i) AS (VALUES (1) UNION SELECT i + 1 FROM n WHERE i < 9) SELECT sum(i) FROM n`,
  `SELECT rank() OVER (PARTITION BY team ORDER BY score ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM results`,
  `INSERT INTO stock (item, amount) VALUES ('nut', 3), ('bolt', 4) ON CONFLICT (item) DO UPDATE SET amount = 0`,
  `UPDATE main.stock SET amount = amount - 1, seen = :now WHERE item = 'nut' RETURNING amount`,
  `DELETE FROM log WHERE time < date('now', '-1 day')`,
  `CREATE TABLE IF NOT EXISTS t (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL DEFAULT '', up REFERENCES t (id) ON DELETE CASCADE, CHECK (id > 0))`,
  `CREATE UNIQUE INDEX by_name ON t (name COLLATE nocase, id DESC) WHERE id > 5`,
  `CREATE TRIGGER tidy AFTER INSERT ON t FOR EACH ROW BEGIN DELETE FROM u WHERE id = new.id; SELECT 1; END`,
  `CREATE VIEW v AS SELECT a, b FROM t NATURAL JOIN u`,
  `ALTER TABLE t ADD COLUMN note TEXT`,
  `DROP TABLE IF EXISTS old_t`,
  `BEGIN IMMEDIATE TRANSACTION`,
  `PRAGMA cache_size = 2000`,
]

export const validSql = fc
  .array(fc.constantFrom(...statements), { minLength: 1, maxLength: 5 })
  .map((chosen) => chosen.map((statement) => `${statement};\n`).join('-- next\n'))

export const validJson = fc
  .tuple(
    fc.array(fc.jsonValue({ maxDepth: 4, depthSize: 'large' }), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(0, 2),
  )
  .map(([values, indent]) => JSON.stringify(values.length > 1 ? values : { value: values[0] }, null, indent))

/** One of each kind of token that the samples have, and a character that is no token. */
export function vocabularyOf(language, valid: fc.Arbitrary<string>): string[] {
  const tokens = fc.sample(valid, { seed: 1, numRuns: 100 }).flatMap((text) => wordsOf(language, text))
  return [...new Map(tokens.map(({ type, text }) => [type, text])).values(), '\\']
}
