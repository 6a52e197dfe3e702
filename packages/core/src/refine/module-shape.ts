// What a script imports and exports.
import type * as t from '@babel/types'
import { boundNames, isErased, nameOf, walk } from './syntax.js'

export interface Import {
  readonly local: string
  /** `default` for a default import, and `*` for a namespace. */
  readonly imported: string
  readonly source: string
  readonly isType: boolean
  readonly node: t.Node
}

export interface Export {
  readonly name: string
  /** The binding here, or the name in `source`. */
  readonly local: string
  readonly source?: string
  readonly isType: boolean
  readonly node: t.Node
}

export interface ModuleShape {
  readonly imports: readonly Import[]
  readonly exports: readonly Export[]
  /** Each `export * from`. */
  readonly stars: readonly t.ExportAllDeclaration[]
  /** Every module specifier in the file. */
  readonly specifiers: readonly { readonly node: t.StringLiteral; readonly parent: t.Node; readonly isType: boolean }[]
}

export function shapeOf(program: t.Program): ModuleShape {
  const imports = program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? importsOf(node) : []))
  const types = new Set(imports.filter(({ isType }) => isType).map(({ local }) => local))
  for (const { name } of program.body.filter(isErased).flatMap(boundNames)) types.add(name)
  for (const { name } of program.body.filter((node) => !isErased(node)).flatMap(boundNames)) types.delete(name)

  const exports = new Map<string, Export>()
  for (const entry of program.body.flatMap((node) => exportsOf(node, types))) {
    // Overloads and merged declarations export one name several times.
    if (exports.get(entry.name)?.isType !== false) exports.set(entry.name, entry)
  }
  const stars = program.body.filter((node) => node.type === 'ExportAllDeclaration')
  return { imports, exports: [...exports.values()], stars, specifiers: specifiersOf(program) }
}

function importsOf({ specifiers, source, importKind }: t.ImportDeclaration): Import[] {
  return specifiers.map((node) => ({
    local: node.local.name,
    imported: 'imported' in node ? nameOf(node.imported)! : node.type === 'ImportDefaultSpecifier' ? 'default' : '*',
    source: source.value,
    isType: importKind === 'type' || ('importKind' in node && node.importKind === 'type'),
    node,
  }))
}

function exportsOf(statement: t.Statement, types: ReadonlySet<string>): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    return [{ name: 'default', local: 'default', isType: false, node: statement }]
  }
  if (statement.type !== 'ExportNamedDeclaration') return []
  const source = statement.source?.value
  const declared = boundNames(statement).map((node) => ({
    name: node.name,
    local: node.name,
    isType: isErased(statement),
    node,
  }))
  const listed = statement.specifiers.map((node) => {
    const local = 'local' in node ? nameOf(node.local)! : '*'
    const isMarked = statement.exportKind === 'type' || ('exportKind' in node && node.exportKind === 'type')
    return { name: nameOf(node.exported)!, local, source, isType: isMarked || (!source && types.has(local)), node }
  })
  return [...declared, ...listed]
}

function specifiersOf(program: t.Program): ModuleShape['specifiers'] {
  const specifiers: ModuleShape['specifiers'][number][] = []
  walk(program, (parent) => {
    const node = specifierIn(parent)
    if (node?.type !== 'StringLiteral') return
    const kind = 'importKind' in parent ? parent.importKind : 'exportKind' in parent ? parent.exportKind : undefined
    specifiers.push({ node, parent, isType: kind === 'type' || parent.type.startsWith('TS') })
  })
  return specifiers
}

function specifierIn(node: t.Node): t.Node | null | undefined {
  if (node.type === 'TSImportType') return node.argument
  if (node.type === 'TSModuleDeclaration') return node.id
  if (node.type === 'CallExpression') return node.callee.type === 'Import' ? node.arguments[0] : undefined
  return 'source' in node ? node.source : undefined
}
