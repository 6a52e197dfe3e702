import { seeded } from './random.mjs'

const tables = ['orders', 'customers', 'order_lines', 'products', 'shipments', 'stock_levels']
const columns = ['id', 'customer_id', 'name', 'price', 'quantity', 'status', 'created_at', 'total', 'city', 'sku']

/** What an application and its migrations send, with queries that every dialect accepts. */
function statementMakers({ below, pick, some, words }) {
  const oneOf = (...makers) => pick(makers)()
  const list = (least, most, make) => some(least, most, make).join(', ')
  const table = () => pick(tables)
  const column = () => pick(columns)
  const field = () => `${pick(['a', 'b'])}.${column()}`
  const text = () => `'${words(1, 4)}'`
  const literal = () =>
    oneOf(
      text,
      () => below(5000),
      () => (below(10000) / 100).toFixed(2),
    )

  const value = () =>
    oneOf(
      field,
      field,
      field,
      () => `${field()} * ${field()} + ${below(100)}`,
      () => `${pick(['sum', 'max', 'avg', 'lower'])}(${field()})`,
      () => `coalesce(${field()}, ${literal()})`,
      () => `CASE WHEN ${field()} > ${below(100)} THEN ${text()} ELSE ${text()} END`,
      () => `CAST(${field()} AS DECIMAL)`,
    )
  const test = (operand) =>
    oneOf(
      () => `${operand()} ${pick(['=', '<>', '<', '>='])} ${literal()}`,
      () => `${operand()} = ${operand()}`,
      () => `${operand()} IS NOT NULL`,
      () => `${operand()} IN (${list(2, 5, literal)})`,
      () => `${operand()} BETWEEN ${below(100)} AND ${100 + below(900)}`,
      () => `${operand()} LIKE '%${words(1, 1)}%'`,
      () => `(${operand()} = ${literal()} OR ${operand()} IS NULL)`,
    )
  const where = (operand) => `WHERE ${some(1, 3, () => test(operand)).join(' AND ')}`
  const result = () => (below(3) ? value() : `${value()} AS ${column()}`)
  const simple = () => `SELECT ${column()} FROM ${table()} ${where(column)}`
  const joined = () =>
    `SELECT ${list(2, 5, result)}\nFROM ${table()} a\n${pick(['JOIN', 'LEFT JOIN'])} ${table()} AS b ON a.id = b.${column()}\n${where(field)}`
  const definition = () =>
    `  ${column()}_${below(100)} ${pick(['INTEGER', 'TEXT', 'REAL', 'VARCHAR(80)'])}${pick(['', ' NOT NULL', ' DEFAULT 0', ' UNIQUE'])}`

  return [
    simple,
    joined,
    () => `${joined()}\nORDER BY ${field()} DESC\nLIMIT ${1 + below(100)}`,
    () => `-- ${words(3, 8)}\n${joined()}\nGROUP BY ${field()}\nHAVING count(*) > ${below(10)}`,
    () => `SELECT * FROM ${table()} WHERE id IN (${simple()})`,
    () => `WITH recent AS (${simple()})\nSELECT ${column()} FROM recent\nUNION ALL\n${simple()}`,
    () =>
      `INSERT INTO ${table()} (id, name, price)\nVALUES ${list(1, 4, () => `(${below(1e6)}, ${text()}, ${literal()})`)}`,
    () => `UPDATE ${table()} SET ${list(1, 3, () => `${column()} = ${literal()}`)} ${where(column)}`,
    () => `DELETE FROM ${table()} ${where(column)}`,
    () =>
      `CREATE TABLE IF NOT EXISTS ${table()} (\n  id INTEGER PRIMARY KEY,\n${some(2, 6, definition).join(',\n')}\n)`,
  ]
}

/** A script of at least `size` characters, and at most one statement more. Its statements all start with `opening`. */
export function sqlScript(size, opening = '') {
  const random = seeded(2024)
  const makers = statementMakers(random)
  let script = ''
  while (script.length < size) {
    const statement = random.pick(makers)()
    if (statement.startsWith(opening)) script += `${statement};\n\n`
  }
  return script
}

/** The statements of a dump of at least `size` characters, as mysqldump writes them: an `INSERT` has up to a megabyte. */
export function* dumpStatements(size) {
  const { below, pick, words } = seeded(2024)
  let id = 0
  for (let written = 0; written < size;) {
    const table = `\`${pick(tables)}_${id}\``
    yield `DROP TABLE IF EXISTS ${table};\n`
    yield `CREATE TABLE ${table} (\n  \`id\` int NOT NULL,\n  \`note\` text,\n  \`price\` decimal(8,2) DEFAULT NULL,\n  PRIMARY KEY (\`id\`)\n) ENGINE=InnoDB;\n`
    yield `LOCK TABLES ${table} WRITE;\n`
    for (let count = 0; count < 10 && written < size; count++) {
      const row = () => `(${++id},'${words(2, 9)}',${below(5) ? below(99999) / 100 : 'NULL'})`
      let insert = `INSERT INTO ${table} VALUES ${row()}`
      while (insert.length < 1e6) insert += `,${row()}`
      written += insert.length
      yield `${insert};\n`
    }
    yield 'UNLOCK TABLES;\n'
  }
}
