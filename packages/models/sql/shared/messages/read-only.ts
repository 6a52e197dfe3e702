import type { Lexeme, Site } from '../site.js'

const words = (list: string): Set<string> => new Set(list.split(' '))

/** What statements that can change something start with. */
const WRITES = words(
  'ALTER ATTACH CALL COMMENT COPY CREATE DELETE DETACH DO DROP GRANT IMPORT INSERT INSTALL LOAD LOCK MERGE REFRESH ' +
    'REINDEX RENAME REPLACE REVOKE SET TRUNCATE UPDATE VACUUM',
)
const READS = words(
  'desc describe explain from help pivot pivot_longer pivot_wider select show summarize table unpivot values with',
)
const WRITING_QUERIES = ['SELECT a INTO b FROM t', 'SELECT a INTO @b FROM t', 'SELECT a FROM t FOR UPDATE']

/** The words at an error, if they start a write. */
export function writeAt(site: Site, found: Lexeme, expects: (token: string) => boolean): string | undefined {
  if (found.category !== 'keyword' && found.category !== 'identifier') return undefined
  const word = found.text.toUpperCase()
  if (word === 'INTO') return expects('"from"') || expects('"where"') || expects('EOF') ? 'SELECT … INTO' : undefined
  const lock =
    word === 'FOR' && /^\s+((no\s+key\s+)?update|(key\s+)?share)\b/i.exec(site.input.slice(site.end, site.end + 40))
  if (lock) return `FOR ${lock[1]!.toUpperCase().replace(/\s+/g, ' ')}`
  if (!WRITES.has(word) || !expects('"select"')) return undefined
  // In `SELECT (create)` it may be meant as a name.
  return expects('IDENTIFIER') && site.$before().next().value?.text === '(' ? undefined : word
}

/** Whether every statement starts as a query does, and no query writes. */
export function isReadOnly(expectedIn: (text: string) => readonly string[] | undefined): boolean {
  const starts = expectedIn(')') ?? []
  const isRead = (token: string): boolean =>
    token !== 'IDENTIFIER' && (!/^"\p{L}/u.test(token) || READS.has(token.slice(1, -1).toLowerCase()))
  return starts.includes('"select"') && starts.every(isRead) && WRITING_QUERIES.every((text) => expectedIn(text))
}
