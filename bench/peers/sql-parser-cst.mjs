import { parse as parseDialect } from 'sql-parser-cst'

// Its fastest setting: no ranges, comments or white space in the tree.
export const parse = (text) => parseDialect(text, { dialect: 'sqlite' })
