import { base, CommonTable, SourceTable, TargetTable, With, type AstNode } from './$layer.js'
import { type Claim, type Syntax, type TableRole, aliasOf } from './claims.js'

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

/** One place where a statement names a table. */
interface Mention {
  table: TableName
  /** The name as it is written. */
  node: AstNode
  /** What the statement calls the table, without quotes. */
  alias?: string
  role: TableRole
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

  /** Where it is not, the part of a table's definition in which its name means itself. */
  recursivePartOf(_table: CommonTable): AstNode | undefined {
    return undefined
  }

  /** Whether the engine is sure to follow those rules for a clause. If not, each of its names may be the real table. */
  isReliable(_clause: With): boolean {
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

interface Claimant {
  $tables(): Claim[]
}

const isOfUse = (node: AstNode): boolean =>
  node instanceof SourceTable || node instanceof TargetTable || node instanceof With || '$tables' in node

/** A name that `recover` has added has no text, and stands for nothing. */
function tableName(lastFirst: readonly Syntax[], rules: TableRules): TableName | undefined {
  const text = lastFirst[0]?.text
  if (!text) return undefined
  const name = rules.nameOf(text)
  if (!lastFirst[1]?.text) return { name }
  const schema = rules.nameOf(lastFirst[1].text)
  return lastFirst[2]?.text ? { catalog: rules.nameOf(lastFirst[2].text), schema, name } : { schema, name }
}

/** Finds the WITH clauses around a node. */
class Scopes {
  readonly #rules: TableRules
  /** By the node that starts with it. */
  readonly #clauses = new Map<AstNode, With>()
  /** The key of a recursive table, by the part of its definition that sees it. */
  readonly #recursions = new Map<AstNode, string>()
  readonly #inside = new Map<AstNode, Scope | undefined>()

  constructor(rules: TableRules) {
    this.#rules = rules
  }

  add(clause: With): void {
    if (clause.parent && firstChildOf(clause.parent) === clause && this.#rules.isReliable(clause))
      this.#clauses.set(clause.parent, clause)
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
    if (
      node instanceof CommonTable &&
      outer?.places.has(node) &&
      !rules.isSeenThroughout(node.parent!.parent as With)
    ) {
      const part = rules.recursivePartOf(node)
      if (part) this.#recursions.set(part, rules.keyOf(rules.nameOf(node.name.text)))
      outer = { ...outer, limit: outer.places.get(node)! }
    }
    const own = this.#recursions.get(node)
    if (own !== undefined) outer = { places: new Map([[own, 0]]), limit: Infinity, outer }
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

/** In source order. */
function mentionsIn(root: AstNode, rules: TableRules, withOthers: boolean): Mention[] {
  const mentions: Mention[] = []
  let scopes: Scopes | undefined
  let claimed: Set<Syntax> | undefined
  for (let at = root.parent; at; at = at.parent) {
    const first = firstChildOf(at)
    if (first instanceof With) (scopes ??= new Scopes(rules)).add(first)
  }

  for (const node of (root as AstNode & Internal).$findAll(isOfUse)) {
    const isSource = node instanceof SourceTable
    if (isSource || node instanceof TargetTable) {
      const table = tableName((node as AstNode & Internal).$nodesLastFirst(), rules)
      if (!table || claimed?.has(node)) continue
      if (!isSource) mentions.push({ table, node, role: 'write' })
      else if (!scopes || table.schema !== undefined || !isCommonTable(rules.keyOf(table.name), scopes.around(node)))
        mentions.push({ table, node, role: rules.isWritten(node) ? 'read-write' : 'read' })
    } else if (node instanceof With) (scopes ??= new Scopes(rules)).add(node)
    else {
      for (const claim of (node as AstNode & Claimant).$tables()) {
        const { role, parts } = claim
        const named = claim.node as AstNode & Internal
        if (role === 'other' && !withOthers) continue
        const table = role && tableName(parts ? [...parts].reverse() : named.$nodesLastFirst(), rules)
        if (table) mentions.push({ table, node: named, role })
        ;(claimed ??= new Set()).add(named)
      }
    }
  }
  // A node makes its claims before what is inside it is met.
  return claimed ? mentions.sort((a, b) => a.node.start - b.node.start) : mentions
}

function tableUsage(root: AstNode): TableUsage {
  const rules = new TableRules()
  const reads: TableName[] = []
  const writes: TableName[] = []
  for (const { table, role } of mentionsIn(root, rules, false)) {
    if (role === 'read' || role === 'read-write') reads.push(table)
    if (role === 'write' || role === 'read-write') writes.push(table)
  }
  return { reads: distinct(reads, rules), writes: distinct(writes, rules) }
}

function tableMentions(root: AstNode): Mention[] {
  const rules = new TableRules()
  return mentionsIn(root, rules, true).map((mention) => {
    const text = aliasOf(mention.node)?.text
    return text ? { ...mention, alias: rules.nameOf(text) } : mention
  })
}

export abstract class Statement extends base.Statement {
  /** The tables that this statement reads and writes. */
  tables(): TableUsage {
    return tableUsage(this)
  }

  /** Each place where this statement names a table, in source order. */
  tableMentions(): Mention[] {
    return tableMentions(this)
  }
}

export class Script extends base.Script {
  /** The tables that any of the statements reads and writes. */
  tables(): TableUsage {
    return tableUsage(this)
  }

  /** Each place where a statement names a table, in source order. */
  tableMentions(): Mention[] {
    return tableMentions(this)
  }
}
