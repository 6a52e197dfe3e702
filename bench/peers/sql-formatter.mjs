import { formatDialect, postgresql } from 'sql-formatter'

export const parse = (text) => formatDialect(text, { dialect: postgresql })
