// Stacks an equation's refinement files on its grammar's classes: which classes there are, and who exports what.
import type { NodeClass } from '../analyse/class-model.js'
import { kernelClasses, toolClasses, toolExports } from '../compose/names.js'
import { type Diagnostic, error, warning } from '../text/diagnostic.js'
import type { Span } from '../text/source.js'
import { didYouMean } from '../text/suggest.js'
import type { ExportedName, Exports, Resolved } from './neighbours.js'
import { type ExportedClass, isRefining } from './refinement.js'

/** A refinement file in a layer. */
export interface Part {
  readonly refinement: Resolved
  readonly exports: Exports
  /** The layer's path. */
  readonly layer: string
}

export interface LanguageClass {
  readonly name: string
  /** Set for a class of the grammar. */
  readonly generated?: NodeClass
  /** Set for a class that a layer adds. */
  readonly added?: ExportedClass
  /** For a tool's class, such as `Formatter`, its name in the kernel. */
  readonly tool?: string
  readonly parents: readonly string[]
  /** What the files say of it, base first, `added` included. */
  readonly declarations: { readonly entry: ExportedClass; readonly part: Part }[]
}

export interface Stack {
  readonly parts: readonly Part[]
  readonly classes: ReadonlyMap<string, LanguageClass>
  /** The layers' other exports, each with the part that wins it. */
  readonly exports: ReadonlyMap<string, { readonly entry: ExportedName; readonly part: Part }>
  /** By tool, such as `stream`, the name that it is exported as. */
  readonly tools: ReadonlyMap<string, string>
  readonly diagnostics: readonly Diagnostic[]
}

/** What every language exports besides its classes. */
export const ownValues: readonly string[] = ['default', 'recover', 'complete']
export const ownNames: readonly string[] = [...ownValues, 'AnyNode', 'base', '$parts']

export function stackParts(
  generated: readonly NodeClass[],
  ruleNames: Iterable<string>,
  parts: readonly Part[],
): Stack {
  const rules = [...ruleNames]
  const diagnostics: Diagnostic[] = []
  const classes = new Map<string, LanguageClass>()
  const exports = new Map<string, { entry: ExportedName; part: Part }>()
  for (const name of kernelClasses)
    classes.set(name, { name, parents: name === 'AstList' ? ['AstNode'] : [], declarations: [] })
  for (const entry of generated) {
    const { name, parent, otherAncestors } = entry
    classes.set(name, { name, generated: entry, parents: [parent, ...otherAncestors], declarations: [] })
  }
  const layersOwn = parts.flatMap(({ refinement, exports: { names } }) => [
    ...refinement.classes.filter((entry) => !isRefining(entry)),
    ...names,
  ])
  const taken = [...classes.keys(), ...rules, ...layersOwn.map(({ name }) => name)]
  for (const [tool, name] of toolExports(taken, toolClasses))
    classes.set(name, { name, tool, parents: [], declarations: [] })

  function addClass(entry: ExportedClass, part: Part): void {
    const { name, parent } = entry
    const existing = classes.get(name)
    if (isRefining(entry)) {
      if (existing) existing.declarations.push({ entry, part })
      else diagnostics.push(nothingToRefine(entry, classes, parts))
    } else if (existing) {
      diagnostics.push(classExists(entry, existing))
    } else if (ownNames.includes(name)) {
      diagnostics.push(exportClash(entry))
    } else {
      exports.delete(name)
      classes.set(name, { name, added: entry, parents: parent ? [parent.name] : [], declarations: [{ entry, part }] })
    }
  }

  function addExport(entry: ExportedName, part: Part): void {
    const earlier = exports.get(entry.name)
    if (classes.has(entry.name) || ownNames.includes(entry.name)) {
      if (!entry.isType) diagnostics.push(exportClash(entry, classes.get(entry.name)))
    } else if (!entry.isType || earlier?.entry.isType !== false) {
      if (earlier?.part.layer === part.layer && !entry.isType)
        diagnostics.push(exportedTwice(entry, earlier.entry.span))
      exports.set(entry.name, { entry, part })
    }
  }

  for (const part of parts) {
    for (const entry of part.refinement.classes) addClass(entry, part)
    for (const entry of part.exports.names) addExport(entry, part)
  }
  const values = [...exports].flatMap(([name, { entry }]) => (entry.isType ? [] : name))
  return { parts, classes, exports, tools: toolExports([...classes.keys(), ...rules, ...values]), diagnostics }
}

/** A class and all its ancestors, nearest first. */
export function lineageOf({ classes }: Stack, name: string): LanguageClass[] {
  const names = new Set([name])
  for (const current of names) for (const parent of classes.get(current)?.parents ?? []) names.add(parent)
  return [...names].flatMap((current) => classes.get(current) ?? [])
}

function definedAt(known: LanguageClass | undefined): { message: string; span: Span }[] {
  const span = known?.generated?.span ?? known?.added?.span
  return span ? [{ message: `${known!.name} is defined here`, span }] : []
}

function nothingToRefine(
  { name, parent }: ExportedClass,
  classes: Stack['classes'],
  parts: readonly Part[],
): Diagnostic {
  const later = parts
    .flatMap(({ refinement }) => refinement.classes)
    .find((entry) => entry.name === name && !isRefining(entry))
  if (later) {
    return error('unknown-class', `There is no class ${name} to refine yet: a later file adds it.`, parent!.span, {
      related: [{ message: `${name} is added here`, span: later.span }],
      hint: "Layers apply in the equation's order, and a layer's files in name order.",
    })
  }
  const hint =
    didYouMean(name, classes.keys()) ?? `List the layer that defines ${name} in the equation, before this one.`
  return error('unknown-class', `There is no class ${name} to refine.`, parent!.span, { hint })
}

function classExists({ name, span }: ExportedClass, existing: LanguageClass): Diagnostic {
  return error('export-clash', `The language already has a class ${name}.`, span, {
    related: definedAt(existing),
    hint: `To refine it, write \`class ${name} extends base.${name}\`. Otherwise rename this class.`,
  })
}

function exportClash({ name, span }: { name: string; span: Span }, existing?: LanguageClass): Diagnostic {
  if (name === 'default') {
    const message = "A refinement file cannot have a default export: the language's default export is its parser."
    return error('export-clash', message, span, { hint: 'Export it by name.' })
  }
  const message = existing ? `${name} is a class of the language.` : `${name} is a name that every language has.`
  return error('export-clash', `${message} A layer cannot export another.`, span, {
    related: definedAt(existing),
    hint: 'Rename it, or do not export it.',
  })
}

function exportedTwice({ name, span }: ExportedName, earlier: Span): Diagnostic {
  return warning('duplicate-export', `Two files of one layer export ${name}. The language has this one.`, span, {
    related: [{ message: 'this one is hidden', span: earlier }],
  })
}
