// The plugin that is ready for SQL.
import type { Plugin } from 'prettier'
import { formatOf, parserOf, shared } from './parts.js'

/** Each is a module of this package, and a name for a Markdown fence. */
const dialects = { postgres: 'PostgreSQL', mysql: 'MySQL', sqlite: 'SQLite', duckdb: 'DuckDB' }

const load = async (dialect: unknown): Promise<ReturnType<typeof formatOf>> =>
  formatOf(await import(`aheadjs/sql/${dialect}`))

export const sqlPlugin: Plugin = {
  languages: [
    { name: 'SQL', parsers: ['sql'], extensions: ['.sql'], vscodeLanguageIds: ['sql'] },
    ...Object.entries(dialects).map(([dialect, name]) => ({ name, parsers: [dialect], aliases: [dialect] })),
  ],
  parsers: {
    sql: parserOf(({ sqlDialect }) => load(sqlDialect)),
    ...Object.fromEntries(Object.keys(dialects).map((dialect) => [dialect, parserOf(() => load(dialect))])),
  },
  printers: shared.printers,
  options: {
    ...shared.options,
    sqlDialect: {
      type: 'choice',
      category: 'aheadjs',
      default: 'postgres',
      description: 'The dialect of .sql files and of sql fences.',
      choices: Object.entries(dialects).map(([value, description]) => ({ value, description })),
    },
  },
}
