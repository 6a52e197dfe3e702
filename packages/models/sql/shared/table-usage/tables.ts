import { base, CommonTable, SourceTable, TargetTable, With, type AstNode } from './$layer.js'

/** A table or view as the statement names it, without quotes. */
export interface TableName {
  catalog?: string
  schema?: string
  name: string
}

/** Each table once, in order of first mention. */
export interface TableUsage {
  reads: TableName[]
  writes: TableName[]
}

/** How a dialect names and uses tables. These are SQLite's rules, and another dialect's layer refines them. */
export class TableRules {
  /** What a name stands for, given its text. */
  nameOf(text: string): string {
    const quote = text[0]!
    if (quote === '[') return text.slice(1, -1)
    return '"\'`'.includes(quote) ? text.slice(1, -1).replaceAll(quote + quote, quote) : text
  }

  /** Equal for two names of one table. */
  keyOf(name: string): string {
    if (name.toLowerCase() === name) return name
    return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
  }

  /** Whether each table of a WITH clause is seen throughout the clause. */
  isSeenThroughout(_clause: With): boolean {
    return true
  }

  /** Whether the statement also writes a table that it reads. */
  isWritten(_table: SourceTable): boolean {
    return false
  }
}

/** The enclosing WITH clauses, innermost first. */
interface Scope {
  /** The place in its clause of each table, and of each name. Only those before `limit` are seen. */
  readonly places: ReadonlyMap<string | CommonTable, number>
  readonly limit: number
  readonly outer: Scope | undefined
}

/** What the runtime offers the shipped layers beyond a node's public members. */
interface Internal {
  /** Itself and the nodes beneath it, in source order, as far as their classes pass a test. */
  $findAll(test: (node: AstNode) => boolean): AstNode[]
  $nodesLastFirst(): AstNode[]
}

const isOfUse = (node: AstNode): boolean =>
  node instanceof SourceTable || node instanceof TargetTable || node instanceof With

function tableName(node: AstNode, rules: TableRules): TableName {
  const parts = (node as AstNode & Internal).$nodesLastFirst()
  const name = rules.nameOf(parts[0]!.text)
  if (parts.length === 1) return { name }
  const schema = rules.nameOf(parts[1]!.text)
  return parts.length === 2 ? { schema, name } : { catalog: rules.nameOf(parts[2]!.text), schema, name }
}

/** Finds the WITH clauses around a node. */
class Scopes {
  readonly #rules: TableRules
  /** By the node that starts with it. */
  readonly #clauses = new Map<AstNode, With>()
  readonly #inside = new Map<AstNode, Scope | undefined>()

  constructor(rules: TableRules) {
    this.#rules = rules
  }

  add(clause: With): void {
    if (clause.parent && firstChildOf(clause.parent) === clause) this.#clauses.set(clause.parent, clause)
  }

  /** A long chain of ORs or UNIONs is a deep tree, so this does not recurse, and goes up each branch once. */
  around(node: AstNode): Scope | undefined {
    const path: AstNode[] = []
    let at = node.parent
    for (; at && !this.#inside.has(at); at = at.parent) path.push(at)
    let scope = at ? this.#inside.get(at) : undefined
    for (const ancestor of path.reverse()) this.#inside.set(ancestor, (scope = this.#enter(ancestor, scope)))
    return scope
  }

  #enter(node: AstNode, outer: Scope | undefined): Scope | undefined {
    const rules = this.#rules
    if (outer && node instanceof CommonTable && !rules.isSeenThroughout(node.parent!.parent as With))
      return { ...outer, limit: outer.places.get(node)! }
    const clause = this.#clauses.get(node)
    if (!clause) return outer
    const places = new Map<string | CommonTable, number>()
    for (const [place, table] of [...clause.definitions.items.entries()].reverse())
      places.set(table, place).set(rules.keyOf(rules.nameOf(table.name.text)), place)
    return { places, limit: Infinity, outer }
  }
}

/** A script starts with no clause. It may be long, and each of its statements may be asked. */
function firstChildOf(node: AstNode): unknown {
  return node instanceof Script ? undefined : node.children[0]
}

function isCommonTable(key: string, scope: Scope | undefined): boolean {
  while (scope && !(scope.places.get(key)! < scope.limit)) scope = scope.outer
  return scope !== undefined
}

function keyOf({ catalog, schema, name }: TableName, rules: TableRules): string {
  return schema === undefined ? `.${rules.keyOf(name)}` : rules.keyOf(JSON.stringify([catalog, schema, name]))
}

/** Each table once, in order of first mention. Most statements have one table, which needs no key. */
function distinct(tables: TableName[], rules: TableRules): TableName[] {
  if (tables.length < 2) return tables
  const keys = new Set<string>()
  return tables.filter((table) => keys.size < keys.add(keyOf(table, rules)).size)
}

function tableUsage(root: AstNode): TableUsage {
  const rules = new TableRules()
  const reads: TableName[] = []
  const writes: TableName[] = []
  let scopes: Scopes | undefined
  for (let at = root.parent; at; at = at.parent) {
    const first = firstChildOf(at)
    if (first instanceof With) (scopes ??= new Scopes(rules)).add(first)
  }

  for (const node of (root as AstNode & Internal).$findAll(isOfUse)) {
    if (node instanceof With) (scopes ??= new Scopes(rules)).add(node)
    if (node instanceof TargetTable) writes.push(tableName(node, rules))
    if (!(node instanceof SourceTable)) continue
    const table = tableName(node, rules)
    if (scopes && table.schema === undefined && isCommonTable(rules.keyOf(table.name), scopes.around(node))) continue
    reads.push(table)
    if (rules.isWritten(node)) writes.push(table)
  }
  return { reads: distinct(reads, rules), writes: distinct(writes, rules) }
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
