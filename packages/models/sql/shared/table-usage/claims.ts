// How a layer tells tables() of the tables in its own syntax. A SourceTable is read and a TargetTable is written, and for
// anything else a class has a method `$tables()` that gives claims. So such a layer works with or without this one.

/** What a statement does with a table. With `other` it only names it, as `REFERENCES` does. */
export type TableRole = 'read' | 'write' | 'read-write' | 'other'

/** A node of any dialect. */
export interface Syntax {
  readonly text: string
}

export interface Claim {
  readonly node: Syntax
  /** Null for a SourceTable or a TargetTable that is no table in this place. */
  readonly role: TableRole | null
  /** The names that make up the table's, its own last. By default those in the node. */
  readonly parts?: readonly Syntax[]
}

/** The names in a node such as `schema.name`. */
export function partsOf(node: Syntax): Syntax[] {
  // This makes no token, as `children` would.
  return (node as Syntax & { $nodesLastFirst(): Syntax[] }).$nodesLastFirst().reverse()
}

/** For those of the qualified names that are there. */
export function claims(role: TableRole | null, names: Iterable<Syntax | null> | null): Claim[] {
  const found: Claim[] = []
  for (const node of names ?? []) if (node) found.push({ node, role })
  return found
}

/** For a table whose name is in several nodes. It is mentioned at the last. */
export function claimOfPath(role: TableRole, parts: readonly Syntax[]): Claim[] {
  return parts.length > 0 ? [{ node: parts.at(-1)!, role, parts }] : []
}

/** For a written table that is in the schema of another name, unless it has its own. */
export function claimBeside(other: Syntax, node: Syntax): Claim[] {
  const own = partsOf(node)
  return [{ node, role: 'write', parts: own.length > 1 ? own : [...partsOf(other).slice(0, -1), ...own] }]
}

/** Whether a token or a node is one of these keywords. */
export function isWord(word: { readonly text: string } | null, ...words: string[]): boolean {
  return words.includes(word?.text.toLowerCase() ?? '')
}

interface Holder {
  readonly table?: unknown
  readonly alias?: (Syntax & { readonly type: string; readonly name?: Syntax }) | null
  /** A class has this where its field `alias` is not that of its `table`. */
  $tableAlias?(): Holder['alias']
}

/** The name that a statement gives to the table at `node`. */
export function aliasOf(node: { readonly parent: object | null }): Syntax | null {
  const holder: Holder | null = node.parent
  if (holder?.table !== node) return null
  const alias = holder.$tableAlias ? holder.$tableAlias() : holder.alias
  return (alias?.type === 'Alias' ? alias.name : alias) ?? null
}
