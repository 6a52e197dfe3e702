import type * as t from '@babel/types'
import { isIdentifier } from '../emit/code.js'
import { onceEach } from '../support/recent-map.js'
import { type Diagnostic, warning } from '../text/diagnostic.js'
import type { SourceFile } from '../text/source.js'
import { Timeline } from './load-time.js'
import { shapeOf } from './module-shape.js'
import { findReferences } from './references.js'
import {
  type ExportedClass,
  type Link,
  type Member,
  type Refinement,
  type Script,
  contains,
  importedBy,
  isLayerSpecifier,
  linkedName,
} from './refinement.js'
import { boundNames, isMember, nameOf, parseScript, spanOf, unwrap } from './syntax.js'

export interface Scan {
  /** Whether the file imports `./$layer.js`. */
  readonly takesPart: boolean
  /** Absent for an ordinary module, and after a syntax error. */
  readonly refinement?: Refinement
  readonly diagnostics: readonly Diagnostic[]
}

export const layerImport: RegExp = /^(?!\s*(?:\/\/|\*)).*\b(?:from|import)\s*['"“‘]\.\/\$layer\b/m

/** Reads a file that lies directly in a layer's folder. */
export const scanRefinement: (file: SourceFile) => Scan = onceEach((file) => {
  if (!/\$layer|\bextends\s+base\./.test(file.text)) return { takesPart: false, diagnostics: [] }
  const { program, diagnostics } = parseScript(file)
  if (!program)
    return layerImport.test(file.text) ? { takesPart: true, diagnostics } : { takesPart: false, diagnostics: [] }

  const shape = shapeOf(program)
  const references = findReferences(program)
  const script = { file, program, shape, references, timeline: new Timeline(program, references) }
  if (
    !shape.specifiers.some(
      ({ node, parent }) => isLayerSpecifier(node.value) && program.body.includes(parent as t.Statement),
    )
  ) {
    return { takesPart: false, diagnostics: forgottenImport(script) }
  }
  const classes = program.body.flatMap((statement) => exportedClass(script, statement) ?? [])
  const refinement = { ...script, classes: classes.map((entry) => withParent(script, entry, classes)) }
  return { takesPart: true, refinement: { ...refinement, links: linksOf(refinement) }, diagnostics: [] }
})

function forgottenImport({ file, program, shape, references }: Script): Diagnostic[] {
  const hint = "Add `import { base } from './$layer.js'`."
  const stray = shape.specifiers.find(({ node }) => /(^|\/)\$layer(\.m?[jt]s)?$/.test(node.value))
  const isDeclared = shape.imports.some(({ local }) => local === 'base') || declares(program, 'base')
  const base = references.find(
    ({ name, ancestors }) => name === 'base' && ancestors.at(-2)?.type === 'ClassDeclaration',
  )
  const node = stray && !stray.isType ? stray.node : isDeclared ? undefined : base?.node
  const message = 'This file takes no part in the language, because it has no import from ./$layer.js.'
  return node ? [warning('not-a-refinement', message, spanOf(file, node), { hint })] : []
}

function declares(program: t.Program, name: string): boolean {
  return program.body.flatMap(boundNames).some((identifier) => identifier.name === name)
}

function exportedClass({ file, shape }: Script, statement: t.Statement): ExportedClass | undefined {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  if (node?.type !== 'ClassDeclaration' || node.declare) return undefined
  const local = node.id!.name
  const names = shape.exports
    .filter((entry) => entry.local === local && !entry.source && !entry.isType)
    .map(({ name }) => name)
  const name = names.includes(local) ? local : names.find((name) => isIdentifier(name) && name !== 'default')
  if (name === undefined) return undefined
  const members = node.body.body.flatMap((member) => membersOf(file, member))
  const hasForeignParent = Boolean(node.superClass)
  return {
    name,
    span: spanOf(file, node.id!),
    node,
    statement,
    isAbstract: Boolean(node.abstract),
    hasForeignParent,
    members,
  }
}

/** Finds the first class of the language in an `extends` clause, which may wrap it in a mixin. */
function withParent(script: Script, entry: ExportedClass, classes: readonly ExportedClass[]): ExportedClass {
  const { superClass } = entry.node
  const candidates = script.references
    .filter(({ node }) => contains(superClass, node))
    .flatMap((reference) => {
      const own = classes.find(({ node }) => node.id!.name === reference.name)
      if (own) return [{ name: own.name, node: reference.node as t.Node, isBase: false }]
      const imported = importedBy(script, reference)
      if (!imported || !isLayerSpecifier(imported.source) || imported.name === '*') return []
      const { name, node, parent } = imported
      if (name !== 'base') return [{ name, node, isBase: false }]
      const refined = isMember(parent) ? nameOf(parent.property, parent.computed) : undefined
      return refined === undefined ? [] : [{ name: refined, node: parent!, isBase: true }]
    })
  const chosen = candidates.find(({ isBase }) => isBase) ?? candidates[0]
  if (!chosen) return entry
  const parent = { name: chosen.name, isBase: chosen.isBase, span: spanOf(script.file, chosen.node) }
  return { ...entry, parent, hasForeignParent: unwrap(superClass!) !== chosen.node }
}

function membersOf(file: SourceFile, node: t.ClassBody['body'][number]): Member[] {
  if (!('key' in node) || node.static || ('abstract' in node && node.abstract && node.optional)) return []
  if ('kind' in node && node.kind === 'constructor') {
    return node.params
      .filter((parameter) => parameter.type === 'TSParameterProperty')
      .flatMap(boundNames)
      .map((id) => ({ name: id.name, kind: 'field', isAbstract: false, span: spanOf(file, id) }))
  }
  const name = nameOf(node.key, 'computed' in node && node.computed)
  const isAbstract = 'abstract' in node && Boolean(node.abstract)
  if (name === undefined || node.key.type === 'PrivateName' || (node.type === 'TSDeclareMethod' && !isAbstract))
    return []
  const kinds = { method: 'method', get: 'getter', set: 'setter' } as const
  const isDeclared = 'declare' in node && node.declare
  const kind = 'kind' in node ? kinds[node.kind as keyof typeof kinds] : isDeclared ? 'declared' : 'field'
  return [{ name, kind, isAbstract, span: spanOf(file, node.key) }]
}

/** Only names that are used as values: TypeScript lets a plain import name a type. */
function linksOf(refinement: Omit<Refinement, 'links'>): Link[] {
  const { file, classes, references, shape } = refinement
  const links = new Map<string, Link>()
  const add = (link: Link): unknown => links.has(link.local) || links.set(link.local, link)
  const used = new Set(references.map(({ name }) => name))
  for (const { name, node, span } of classes)
    add({ name, local: node.id!.name, span, isOnlyExported: !used.has(node.id!.name) })
  for (const reference of references) {
    const imported = importedBy(refinement, reference)
    if (!imported || !isLayerSpecifier(imported.source) || ['base', '*'].includes(imported.name)) continue
    const { name, node, isNamespaced } = imported
    const declaration = shape.imports.find(({ local }) => local === reference.name)!
    add({
      name,
      local: isNamespaced ? linkedName(name) : reference.name,
      span: spanOf(file, isNamespaced ? node : declaration.node),
    })
  }
  for (const { local, source, isType, node } of shape.exports) {
    if (source && isLayerSpecifier(source) && !isType && !['base', '*'].includes(local)) {
      add({ name: local, local: linkedName(local), span: spanOf(file, node) })
    }
  }
  return [...links.values()]
}
