// The layers of each family are the project's own files, bundled as text.
export interface Layer {
  readonly name: string
  /** How an equation names it. Its files are under this path. */
  readonly operand: string
  readonly summary: string
}

export interface Family {
  readonly id: string
  readonly title: string
  readonly files: Readonly<Record<string, string>>
  /** In the order in which they compose. */
  readonly layers: readonly Layer[]
  /** The operands of each of the family's equations, by its name. */
  readonly presets: ReadonlyMap<string, readonly string[]>
  readonly firstPreset: string
  readonly sample: string
  /** The method of the tree's root that gives the result. */
  readonly resultMethod: string
}

type Texts = Record<string, string>

const calculator = import.meta.glob<string>('../../calculator/{dsl,equations}/**/*.{b,ts,equation}', {
  query: '?raw',
  import: 'default',
  eager: true,
})
// The ready dialects have the names of the plain ones, which are the ones to take apart here.
const models = import.meta.glob<string>(
  ['../../../packages/models/{json,sql}/**/*.{b,ts,equation}', '!**/*.d.ts', '!**/sql/ready/**'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
)
const mine = import.meta.glob<string>('../mine/*/*.{b,ts}', { query: '?raw', import: 'default', eager: true })

export const families: readonly Family[] = [
  {
    id: 'calculator',
    title: 'Calculator',
    ...gather({ ...moved(calculator, '../../calculator/', '/'), ...moved(mine, '../mine/calculator/', '/mine/') }),
    firstPreset: 'mycalc',
    resultMethod: 'value',
    sample: '// Operands come first. Untick a layer to lose its operator.\n12 30 +\n2 -\n',
  },
  {
    id: 'json',
    title: 'JSON',
    ...gatherModel('json'),
    firstPreset: 'json',
    resultMethod: 'value',
    sample: `{
  "name": "aheadjs",
  "layers": ["core", "value"],
  // Tick comments, and then trailing-commas.
  "stars": 4.5e1,
}
`,
  },
  {
    id: 'sql',
    title: 'SQL',
    ...gatherSql(/^(select|sqlite)/),
    firstPreset: 'select',
    resultMethod: 'tables',
    sample: `SELECT c.name, sum(o.total) AS spent
FROM customers c JOIN orders o ON o.customer = c.id
WHERE c.city LIKE 'A%'
GROUP BY c.name ORDER BY spent DESC LIMIT 10;

-- Tick "delete" to allow this.
DELETE FROM carts WHERE age > 30;
`,
  },
  dialect(
    'postgres',
    'PostgreSQL',
    `SELECT DISTINCT ON (c.id) c.name, o.lines[1], o.total::numeric(8, 2)
FROM customers c JOIN orders o ON o.customer = c.id
WHERE o.tags @> ARRAY['gift'] AND o.placed > now() - interval '1 day';

-- Choose "postgres" to allow this.
WITH gone AS (DELETE FROM carts RETURNING *) SELECT count(*) FROM gone;
`,
  ),
  dialect(
    'duckdb',
    'DuckDB',
    `FROM 'orders.parquet' SELECT * EXCLUDE (id), doubled: [n * 2 FOR n IN counts],
QUALIFY row_number() OVER (PARTITION BY customer) = 1;

-- Choose "duckdb" to allow this.
CREATE OR REPLACE TABLE totals AS PIVOT orders ON year USING sum(total);
`,
  ),
  dialect(
    'mysql',
    'MySQL',
    `SELECT c.name, group_concat(o.id SEPARATOR ', ')
FROM customers c STRAIGHT_JOIN orders o USE INDEX (placed) ON o.customer = c.id
WHERE o.placed > now() - INTERVAL 1 DAY GROUP BY c.name WITH ROLLUP;

-- Choose "mysql" to allow this.
DELETE o FROM orders o JOIN refunds r USING (id);
`,
  ),
]

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'))
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

function moved(files: Texts, from: string, to: string): Texts {
  const inside = Object.entries(files).filter(([path]) => path.startsWith(from) && !/\.d\.(\w+\.)?ts$/.test(path))
  return Object.fromEntries(inside.map(([path, text]) => [to + path.slice(from.length), text]))
}

function gatherModel(id: string): ReturnType<typeof gather> {
  return gather({
    ...moved(models, `../../../packages/models/${id}/`, `/aheadjs/models/${id}/`),
    ...moved(mine, `../mine/${id}/`, '/mine/'),
  })
}

function dialect(id: string, title: string, sample: string): Family {
  return { id, title, ...gatherSql(new RegExp(`^${id}`)), firstPreset: `${id}-select`, resultMethod: 'tables', sample }
}

/** The dialects share a folder. Each offers its own equations, and the layers that those list. */
function gatherSql(equations: RegExp): ReturnType<typeof gather> {
  const { files, layers, presets } = gatherModel('sql')
  const own = new Map([...presets].filter(([name]) => equations.test(name)))
  const listed = [...new Set([...own.values()].flat())]
  const isExtra = ({ name, operand }: Layer): boolean =>
    !listed.includes(operand) && (operand === 'mine' || (own.has('sqlite') && name.startsWith('sqlite/')))
  return {
    files,
    layers: [...listed.map((operand) => layers.find((layer) => layer.operand === operand)!), ...layers.filter(isExtra)],
    presets: own,
  }
}

function gather(all: Texts): Pick<Family, 'files' | 'layers' | 'presets'> {
  const isEquation = (path: string): boolean => path.endsWith('.equation')
  const operandsOf = (equation: string): string[] =>
    (all[equation].replace(/#.*/g, '').match(/\S+/g) ?? []).flatMap((operand) => {
      const path = operand.startsWith('./') ? folderOf(equation) + operand.slice(1) : `/${operand}`
      return isEquation(path) ? operandsOf(path) : path.slice(1)
    })
  const presets = Object.keys(all)
    .filter(isEquation)
    .map((path) => [nameOf(path).replace('.equation', ''), operandsOf(path)] as const)
    .sort(([, a], [, b]) => a.length - b.length)

  const paths = Object.keys(all).filter((path) => !isEquation(path))
  const operands = new Set([
    ...presets.flatMap(([, listed]) => listed),
    ...paths.map((path) => folderOf(path).slice(1)),
  ])
  const layers = [...operands].map((operand) => {
    const texts = paths.filter((path) => folderOf(path) === `/${operand}`).map((path) => all[path])
    const summary = texts.map((text) => /^\/\/ (.*)/.exec(text)?.[1]).find(Boolean) ?? ''
    return { name: operand.split('models/sql/')[1] ?? nameOf(operand), operand, summary }
  })
  return { files: Object.fromEntries(paths.map((path) => [path, all[path]])), layers, presets: new Map(presets) }
}
