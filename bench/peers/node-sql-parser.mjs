// The build that holds only the SQLite dialect.
import { Parser } from 'node-sql-parser/build/sqlite.js'

const parser = new Parser()

export const parse = (text) => parser.astify(text, { database: 'sqlite' })
