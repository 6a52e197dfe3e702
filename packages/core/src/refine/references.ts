// Where a script uses its top-level names as values.
import type * as t from '@babel/types'
import { boundNames, childrenOf, isClass, isErased, isFunction, isMember, nameOf, unwrap, walk } from './syntax.js'

export interface Reference {
  readonly name: string
  readonly node: t.Identifier
  /** Set for `name.member`. */
  readonly member?: { readonly name: string; readonly node: t.Node }
  /** The nodes around it, outermost first. */
  readonly ancestors: readonly t.Node[]
}

const typeKeys = /^(typeAnnotation|returnType|(super)?[tT]ype(Parameters|Arguments)|implements)$/

export function findReferences(program: t.Program): Reference[] {
  const references: Reference[] = []
  const ancestors: t.Node[] = []

  function visit(node: t.Node, shadowed: ReadonlySet<string>): void {
    if (node.type === 'Identifier') {
      if (!shadowed.has(node.name)) references.push(referenceAt(node, [...ancestors]))
      return
    }
    if (isErased(node) || node.type === 'ImportDeclaration' || ('exportKind' in node && node.exportKind === 'type'))
      return
    if (node.type === 'ExportNamedDeclaration' && node.source) return
    const declared = namesDeclaredBy(node)
    const inner = declared.length > 0 ? new Set([...shadowed, ...declared.map(({ name }) => name)]) : shadowed
    ancestors.push(node)
    for (const [key, child] of childrenOf(node)) {
      if (key === 'id' && node.type === 'VariableDeclarator') {
        visit(child, new Set([...inner, ...boundNames(child).map(({ name }) => name)]))
      } else if (isValuePosition(node, key)) {
        visit(child, inner)
      }
    }
    ancestors.pop()
  }

  visit(program, new Set())
  return references
}

function referenceAt(node: t.Identifier, ancestors: readonly t.Node[]): Reference {
  const parent = ancestors.findLast((ancestor) => unwrap(ancestor) !== node)
  const name = isMember(parent) && unwrap(parent.object) === node ? nameOf(parent.property, parent.computed) : undefined
  return { name: node.name, node, ancestors, member: name === undefined ? undefined : { name, node: parent! } }
}

function isValuePosition(node: t.Node, key: string): boolean {
  if (typeKeys.test(key) || ['id', 'label', 'meta', 'exported'].includes(key)) return false
  if (node.type === 'TSQualifiedName') return key === 'left'
  return key === 'key' || key === 'property' ? 'computed' in node && Boolean(node.computed) : true
}

/** The names that hide top-level ones inside this node. */
function namesDeclaredBy(node: t.Node): t.Identifier[] {
  if (isFunction(node)) {
    const own = node.type === 'FunctionExpression' ? boundNames(node.id) : []
    return [...own, ...node.params.flatMap(boundNames), ...hoistedVariables(node.body)]
  }
  const inBlock = (statements: readonly t.Node[]): t.Identifier[] =>
    statements.filter((statement) => !isErased(statement)).flatMap(boundNames)
  switch (node.type) {
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return inBlock(node.body)
    case 'SwitchStatement':
      return inBlock(node.cases.flatMap(({ consequent }) => consequent))
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? boundNames(node.init) : []
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? boundNames(node.left) : []
    case 'CatchClause':
      return boundNames(node.param)
    case 'ClassExpression':
      return boundNames(node.id)
    case 'TSEnumDeclaration':
      return (node.body?.members ?? node.members).flatMap(({ id }) => boundNames(id))
    default:
      return []
  }
}

function hoistedVariables(body: t.Node): t.Identifier[] {
  const names: t.Identifier[] = []
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...boundNames(node))
    return !isFunction(node) && !isClass(node) && !node.type.endsWith('Expression')
  })
  return names
}
