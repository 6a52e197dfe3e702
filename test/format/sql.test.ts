// The layout of the ready dialects. Each text here is its own result, from one line and from a token on each line.
import * as duckdb from 'aheadjs/sql/duckdb'
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'

const dialects = { postgres, duckdb, mysql, sqlite }
const ALL = Object.keys(dialects).join(' ')

const layouts = [
  [
    ALL,
    `WITH paid AS (
  SELECT buyer, sum(total) AS spent
  FROM orders
  WHERE state IN ('paid', 'sent')
  GROUP BY buyer
)
SELECT
  c.name,
  rank() OVER (
    PARTITION BY c.country
    ORDER BY p.spent DESC
  ) AS place,
  CASE
    WHEN p.spent > 1000 THEN 'gold'
    ELSE 'plain'
  END
FROM customers c
JOIN paid p ON p.buyer = c.id
LEFT JOIN countries home
  ON home.code = c.country
WHERE
  c.active
    AND c.joined BETWEEN :first AND :last
  OR c.id = CAST(-1 AS char(3))
ORDER BY 2
LIMIT 5;`,
  ],
  [
    ALL,
    `CREATE TABLE stock (
  item int NOT NULL,
  price decimal(8, 2) CHECK (price > 0),
  PRIMARY KEY (item),
  FOREIGN KEY (item)
    REFERENCES items (id) ON DELETE CASCADE
);
CREATE UNIQUE INDEX stock_by_price
  ON stock (price, item);
SELECT item FROM stock WHERE price > 10
UNION
SELECT id FROM items
ORDER BY 1;`,
  ],
  [
    'postgres duckdb sqlite',
    `INSERT INTO stock (item, price)
VALUES (1, 2.5), (2, 4)
ON CONFLICT (item)
  DO UPDATE SET price = excluded.price
RETURNING *;`,
  ],
  [
    'postgres',
    `CREATE FUNCTION twice(n int[])
RETURNS numeric(9)
LANGUAGE sql
BEGIN ATOMIC
  SELECT n[1:2]::text, ARRAY[1], @ -2;
END;`,
  ],
  ['duckdb', "SELECT * EXCLUDE (a), {'k': [1]}.k FROM t;"],
  [
    'mysql',
    `CREATE PROCEDURE count (IN n int)
BEGIN
  DECLARE i int DEFAULT 0;
  WHILE i < n DO
    IF i = 2 THEN
      SET @a = (SELECT count(*) FROM t);
    ELSE
      GRANT ALL ON *.* TO 'u'@'h';
    END IF;
  END WHILE;
END;`,
  ],
  [
    'sqlite',
    `CREATE TRIGGER log AFTER DELETE ON t
BEGIN
  INSERT INTO gone (id) VALUES (old.id);
END;`,
  ],
].flatMap(([names, text]) => names.split(' ').map((name) => [name, text.split('\n')[0], `${text}\n`]))

test.each(layouts)('%s: %s', (name, _, wanted) => {
  const { default: language, format } = dialects[name]
  for (const gap of [' ', '\n\t']) {
    const text = language.tokenize(wanted).map((token) => (token.text.trim() ? token.text : '\0'))
    expect(format(text.join('').split('\0').filter(Boolean).join(gap), { width: 44 })).toBe(wanted)
  }
})

test.each([
  [
    'postgres',
    '\\connect  shop\ncopy t(a)from stdin;\n1\t x \n\\.\nselect 1\\g',
    '\\connect  shop\ncopy t (a) from stdin;\n1\t x \n\\.\nselect 1\\g\n',
  ],
  ['postgres', "select 'a'\n  'b',1", "select\n  'a'\n  'b',\n  1\n"],
  [
    'mysql',
    'DELIMITER //\nselect 1//\nDELIMITER ;\n/*!40101 SET a=1*/;',
    'DELIMITER //\nselect 1 //\nDELIMITER ;\n/*!40101 SET a = 1 */;\n',
  ],
  ['mysql', 'select ?  x,?*-? from t where ?=a and ? in(?)', 'select ? x, ? * -? from t where ? = a and ? in (?)\n'],
  ['sqlite', 'select ?  x,?*-? from t where ?=a and ? in(?)', 'select ? x, ? * -? from t where ? = a and ? in (?)\n'],
  ['duckdb', 'select * exclude a from t where ?=a', 'select * exclude a from t where ? = a\n'],
  ['mysql', 'select count( * ),@a:=1', 'select count(*), @a := 1\n'],
  ['sqlite', '.mode  csv\nselect?1,x from t', '.mode  csv\nselect ?1, x from t\n'],
  [
    'duckdb',
    "select a\n{% if b %}\n,c\n{% endif %}\nfrom {{ ref('t') }}",
    "select\n  a\n  {% if b %}\n  ,\n  c\n{% endif %}\nfrom {{ ref('t') }}\n",
  ],
])('%s keeps what a client or an engine reads in %j', (name, text, wanted) => {
  expect(dialects[name].format(text)).toBe(wanted)
})

test("a user's clause is laid out by one hint in its own layer", async () => {
  const { format } = await buildLanguage({
    'mine.equation': 'aheadjs/models/sql/select.equation ./prefer.b',
    'prefer.b': `%extend SimpleSelect after where : [ Prefer ] ;
      Prefer : "prefer" terms=Exprs ;
      %layout Prefer : line before, indent terms ;`,
  })
  expect(format('select a from t where b prefer low(price),high(rating)', { width: 20 })).toBe(
    'select a\nfrom t\nwhere b\nprefer\n  low(price),\n  high(rating)\n',
  )
})
