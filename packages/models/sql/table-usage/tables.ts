import { base, Name, SourceTable, TargetTable, With, type AstNode } from './$layer.js'

/** A table or view as the statement names it, without quotes. */
export interface TableName {
  schema?: string
  name: string
}

/** Each table once, in order of first mention. */
export interface TableUsage {
  reads: TableName[]
  writes: TableName[]
}

/** The names that the enclosing WITH clauses define, innermost first. */
interface Scope {
  readonly names: ReadonlySet<string>
  readonly outer: Scope | undefined
}

function unquote({ text }: Name): string {
  const quote = text[0]!
  if (quote === '[') return text.slice(1, -1)
  return '"\'`'.includes(quote) ? text.slice(1, -1).replaceAll(quote + quote, quote) : text
}

/** SQLite ignores the case of ASCII letters only. */
const fold = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())

function tableName(node: AstNode): TableName {
  const [first, second] = node.children.filter((child) => child instanceof Name).map(unquote)
  return second === undefined ? { name: first! } : { schema: first!, name: second }
}

/** In SQLite every table of a WITH clause is visible throughout the clause, with or without RECURSIVE. */
function scopeInside(node: AstNode, outer: Scope | undefined): Scope | undefined {
  const clause = node.children[0]
  if (!(clause instanceof With)) return outer
  return { names: new Set(clause.definitions.items.map(({ name }) => fold(unquote(name)))), outer }
}

function scopeAround(node: AstNode): Scope | undefined {
  const ancestors: AstNode[] = []
  for (let at = node.parent; at; at = at.parent) ancestors.push(at)
  return ancestors.reduceRight<Scope | undefined>((outer, ancestor) => scopeInside(ancestor, outer), undefined)
}

function isCommonTable({ schema, name }: TableName, scope: Scope | undefined): boolean {
  if (schema !== undefined) return false
  while (scope && !scope.names.has(fold(name))) scope = scope.outer
  return scope !== undefined
}

function addOnce(tables: Map<string, TableName>, table: TableName): void {
  const key = fold(JSON.stringify(table))
  if (!tables.has(key)) tables.set(key, table)
}

function tableUsage(root: AstNode): TableUsage {
  const reads = new Map<string, TableName>()
  const writes = new Map<string, TableName>()
  // A long chain of ORs or UNIONs is a deep tree, so this does not recurse.
  const pending: [AstNode, Scope | undefined][] = [[root, scopeAround(root)]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, scope] = next
    const inside = scopeInside(node, scope)
    for (const child of [...node.children].reverse()) if ('children' in child) pending.push([child, inside])
    if (node instanceof TargetTable) addOnce(writes, tableName(node))
    if (node instanceof SourceTable && !isCommonTable(tableName(node), scope)) addOnce(reads, tableName(node))
  }
  return { reads: [...reads.values()], writes: [...writes.values()] }
}

export abstract class Statement extends base.Statement {
  /** The tables that this statement reads and writes. */
  tables(): TableUsage {
    return tableUsage(this)
  }
}

export class Script extends base.Script {
  /** The tables that any of the statements reads and writes. */
  tables(): TableUsage {
    return tableUsage(this)
  }
}
