// Turns a refinement file into a module of class factories (see emit/wiring.ts). Every line stays where it was.
import type * as t from '@babel/types'
import MagicString from 'magic-string'
import { dirname } from 'pathe'
import { exportName } from '../emit/code.js'
import { factoryName, linkName } from '../emit/wiring.js'
import { specifierFrom } from '../files/paths.js'
import type { SourceMap } from './modules.js'
import type { Resolved } from './neighbours.js'
import { type ExportedClass, contains, importedBy, isLayerSpecifier, isRefining, linkedName } from './refinement.js'
import { isClass, isMember, nameOf, parseScript, walk } from './syntax.js'

export const baseParameter = '$Base'
export const selfVariable = '$Self'

/** `query` goes on each import of another refinement file, so that it is this equation's copy. */
export function rewrite(refinement: Resolved, query: string): { code: string; map: SourceMap } {
  const { file, classes, shape, siblings } = refinement
  const code = new MagicString(file.text)
  const parents = classes.flatMap(({ parent }) => (parent ? [parent.span] : []))

  for (const { node, parent, isType } of shape.specifiers) {
    const sibling = siblings.get(node.value)
    if (isLayerSpecifier(node.value) && !parent.type.startsWith('TS')) erase(code, parent, ';')
    else if (sibling && !isType)
      replace(code, node, JSON.stringify(specifierFrom(dirname(file.path), sibling.file.path) + query))
  }
  for (const reference of refinement.references) {
    const imported = importedBy(refinement, reference)
    if (!imported?.isNamespaced || !isLayerSpecifier(imported.source)) continue
    if (!parents.some((span) => contains(span, imported.node))) replace(code, imported.node, linkedName(imported.name))
  }
  for (const span of parents) replace(code, span, baseParameter)
  for (const entry of classes) makeFactory(code, refinement, entry)
  code.append(`\n;${footer(refinement)}\n`)

  const { version, sources, names, mappings } = code.generateMap({ hires: 'boundary' })
  return {
    code: code.toString(),
    map: { version, names, mappings, sources: sources.map(() => file.path), sourcesContent: [file.text] },
  }
}

/** The object literal names the class for stack traces, and leaves the name inside it meaning the final class. */
function makeFactory(code: MagicString, { file }: Resolved, entry: ExportedClass): void {
  const { name, node, statement } = entry
  const comments = parseScript(file).comments
  const decorators = node.decorators ?? []
  const start = Math.min(statement.start!, ...decorators.map((decorator) => decorator.start!))
  for (const keyword of file.text.slice(start, node.id!.start!).matchAll(/\b(?:export|abstract)\b/g)) {
    const place = { start: start + keyword.index, end: start + keyword.index + keyword[0].length }
    if (![...comments, ...decorators].some((outer) => contains(outer, place))) code.remove(place.start, place.end)
  }
  code.remove(node.id!.start!, node.id!.end!)
  for (const member of node.body.body) if ('abstract' in member && member.abstract) erase(code, member, ';')
  if (isRefining(entry)) forwardArguments(code, node)
  if (name === 'Lexer') letPrivateFieldsBeCopied(code, node)

  const parameters = keepPrivateStatics(code, node) ? `${baseParameter}, ${selfVariable}` : baseParameter
  code.appendLeft(start, `export const ${factoryName(name)} = (${parameters}) => ({ ${name}: `)
  code.appendLeft(node.end!, ` }).${name};`)
}

/** A node's fields arrive as its constructor's arguments, which a refinement's `super()` must not drop. */
function forwardArguments(code: MagicString, node: t.Class): void {
  const constructor = constructorOf(node)
  if (constructor?.params.length !== 0) return
  for (const call of superCalls(constructor))
    if (call.arguments.length === 0) code.appendLeft(call.end! - 1, '...arguments')
}

/** A stream hands a lexer's state on to the next, and only the class itself can reach its private fields. */
function letPrivateFieldsBeCopied(code: MagicString, node: t.Class): void {
  const fields = node.body.body.flatMap((member) =>
    member.type === 'ClassPrivateProperty' && !member.static && !member.value?.type.endsWith('FunctionExpression')
      ? `#${member.key.id.name}`
      : [],
  )
  const copies = fields.map((field) => `this.${field} = copy(from.${field});`).join(' ')
  if (copies)
    code.appendLeft(node.body.start! + 1, ` $copyPrivate(from, copy) { super.$copyPrivate?.(from, copy); ${copies} }`)
}

export function constructorOf(node: t.Class): t.ClassMethod | undefined {
  return node.body.body.find(
    (member): member is t.ClassMethod => member.type === 'ClassMethod' && member.kind === 'constructor',
  )
}

export function superCalls(constructor: t.ClassMethod): t.CallExpression[] {
  const calls: t.CallExpression[] = []
  walk(constructor.body, (node) => {
    if (node.type === 'CallExpression' && node.callee.type === 'Super') calls.push(node)
    return !isClass(node)
  })
  return calls
}

/** A `static #name` exists only on the class that declares it, while `Push.#name` would look on the final class. */
function keepPrivateStatics(code: MagicString, node: t.Class): boolean {
  const statics = node.body.body.flatMap((member) =>
    'key' in member && member.static && member.key.type === 'PrivateName' ? [nameOf(member.key)] : [],
  )
  if (statics.length === 0) return false
  walk(node.body, (access) => {
    if (isMember(access) && access.property.type === 'PrivateName' && statics.includes(nameOf(access.property))) {
      const { object } = access
      const isOwn = object.type === 'ThisExpression' || (object.type === 'Identifier' && object.name === node.id!.name)
      if (isOwn) replace(code, object, selfVariable)
    }
    return !isClass(access)
  })
  code.appendLeft(node.body.start! + 1, ` static { ${selfVariable} = this }`)
  return true
}

/** The variables come last, so that a use that is too early throws rather than reads `undefined`. */
function footer({ links, classes, shape }: Resolved): string {
  const exported = [
    ...classes.filter(({ node, statement }) => statement !== node).map(({ name }) => name),
    ...shape.exports
      .filter(({ source, isType }) => source && isLayerSpecifier(source) && !isType)
      .map(({ name, local }) => `${linkedName(local)} as ${exportName(name)}`),
  ]
  const parameters = links.map((_, index) => `$final${index}`)
  const assignments = links.map(({ local }, index) => `${local} = ${parameters[index]};`)
  return [
    links.length > 0 ? `let ${links.map(({ local }) => local).join(', ')};` : '',
    `export function ${linkName}(${parameters.join(', ')}) { ${assignments.join(' ')} }`,
    `export { ${exported.join(', ')} };`,
  ].join('\n')
}

type Place = Pick<t.Node, 'start' | 'end'>

function replace(code: MagicString, { start, end }: Place, text: string): void {
  code.update(start!, end!, text)
}

function erase(code: MagicString, place: Place, stub: string): void {
  replace(code, place, stub + code.original.slice(place.start!, place.end!).replace(/[^\r\n]/g, ''))
}
