// What one refinement file holds, as far as its own text tells.
import type * as t from '@babel/types'
import type { SourceFile, Span } from '../text/source.js'
import type { Timeline } from './load-time.js'
import type { ModuleShape } from './module-shape.js'
import type { Reference } from './references.js'

export interface Member {
  readonly name: string
  /** A `declared` field has only a type. */
  readonly kind: 'method' | 'getter' | 'setter' | 'field' | 'declared'
  readonly isAbstract: boolean
  readonly span: Span
}

/** A name of the language, at a place that uses it. */
export interface Use {
  readonly name: string
  readonly span: Span
}

export interface ExportedClass {
  /** The name that it is exported by. */
  readonly name: string
  readonly span: Span
  readonly node: t.ClassDeclaration
  /** `node` with its `export`, if that is written in front of it. */
  readonly statement: t.Statement
  /** The class of the language that it extends. It is a refinement if that is `base.<name>`. */
  readonly parent?: Use & { readonly isBase: boolean }
  /** Whether it also inherits from something that is not the language's, such as a mixin. */
  readonly hasForeignParent: boolean
  readonly isAbstract: boolean
  /** Its public instance members. */
  readonly members: readonly Member[]
}

/** A variable that the language module sets to one of its exports. */
export interface Link extends Use {
  /** The file itself makes no use of it. */
  readonly isOnlyExported?: boolean
  readonly local: string
}

export interface Script {
  readonly file: SourceFile
  readonly program: t.Program
  readonly shape: ModuleShape
  readonly references: readonly Reference[]
  readonly timeline: Timeline
}

export interface Refinement extends Script {
  readonly classes: readonly ExportedClass[]
  readonly links: readonly Link[]
}

export function isRefining({ name, parent }: ExportedClass): boolean {
  return parent !== undefined && parent.isBase && parent.name === name
}

export function isLayerSpecifier(specifier: string): boolean {
  return /^\.\/\$layer(\.[jt]s)?$/.test(specifier)
}

/**
 * The export that a reference means, if its name is imported: `Push` for `Push`, an alias of it or `all.Push`. `node` is
 * the expression that has that value, and `member` what is then read from it.
 */
export function importedBy(
  { shape }: Script,
  { name, node, member, ancestors }: Reference,
): { source: string; name: string; node: t.Node; isNamespaced: boolean; parent?: t.Node } | undefined {
  const entry = shape.imports.find(({ local, isType }) => local === name && !isType)
  if (!entry) return undefined
  const isNamespaced = entry.imported === '*' && member !== undefined
  if (!isNamespaced) return { source: entry.source, name: entry.imported, node, isNamespaced, parent: member?.node }
  const parent = ancestors[ancestors.indexOf(member.node) - 1]
  return { source: entry.source, name: member.name, node: member.node, isNamespaced, parent }
}

export function contains(
  outer: Pick<t.Node, 'start' | 'end'> | null | undefined,
  inner: Pick<t.Node, 'start' | 'end'>,
): boolean {
  return Boolean(outer) && outer!.start! <= inner.start! && inner.end! <= outer!.end!
}

/** The variable that stands for `all.<name>`, or for a name that is passed on with `export … from`. */
export function linkedName(name: string): string {
  return `$final$${name.replace(/[^\p{ID_Continue}$]/gu, (character) => `_${character.codePointAt(0)}`)}`
}
