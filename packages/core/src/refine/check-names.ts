// Names that a refinement file takes from the language, and that this equation does not have.
import { type Diagnostic, error, warning } from '../text/diagnostic.js'
import { didYouMean } from '../text/suggest.js'
import { type ExportedClass, isRefining } from './refinement.js'
import { type Part, type Stack, lineageOf, ownValues } from './stack.js'
import { spanOf } from './syntax.js'

export function checkNames(stack: Stack): Diagnostic[] {
  return stack.parts.flatMap((part) => [
    ...part.refinement.classes.flatMap((entry) => checkParent(stack, entry)),
    ...unknownImports(stack, part),
    ...unlistedSiblings(stack, part),
    ...part.exports.opaque.map(({ name, span }) =>
      warning('opaque-export', `What ${name} exports cannot be known here, so the language does not export it.`, span, {
        hint: 'List the names: `export { a, b } from`.',
      }),
    ),
  ])
}

function checkParent(stack: Stack, entry: ExportedClass): Diagnostic[] {
  const { name, parent, span } = entry
  if (!parent || isRefining(entry) || stack.classes.get(name)?.added !== entry) return []
  if (!stack.classes.has(parent.name)) {
    const message = stack.exports.has(parent.name)
      ? `${parent.name} is not a class of the language, so it has no value yet when ${name} is made.`
      : `There is no class ${parent.name} to extend.`
    const hint = stack.exports.has(parent.name)
      ? 'Import it from the file that defines it.'
      : didYouMean(
          parent.name,
          [...stack.classes.keys()].filter((other) => other !== name),
        )
    return [error('unknown-class', message, parent.span, { hint })]
  }
  if (lineageOf(stack, parent.name).some((ancestor) => ancestor.name === name)) {
    return [error('class-cycle', `${name} inherits from itself, through ${parent.name}.`, parent.span)]
  }
  if (parent.isBase && !name.includes(parent.name) && didYouMean(name, [parent.name])) {
    const message = `${name} is a new class beneath ${parent.name}, which the parser never makes.`
    return [warning('not-a-refinement', message, span, { hint: `Did you mean ${parent.name}?` })]
  }
  return []
}

function unknownImports({ classes, exports, tools }: Stack, { refinement }: Part): Diagnostic[] {
  const values = [...exports].filter(([, { entry }]) => !entry.isType).map(([name]) => name)
  const known = [...classes.keys(), ...values, ...ownValues, ...tools.values()]
  const isReported = (name: string): boolean =>
    refinement.classes.some((entry) => entry.name === name || entry.parent?.name === name)
  return refinement.links
    .filter(({ name }) => !known.includes(name) && !isReported(name))
    .map(({ name, span }) => {
      const isType = name === 'AnyNode' || exports.has(name)
      const hint = isType ? 'It is a type: use `import type`.' : didYouMean(name, [...known, 'base'])
      return error('unknown-export', `The language exports no value named ${name}.`, span, { hint })
    })
}

function unlistedSiblings({ parts }: Stack, { refinement }: Part): Diagnostic[] {
  return refinement.shape.specifiers.flatMap(({ node, isType }) => {
    const sibling = refinement.siblings.get(node.value)
    const isWired = parts.some((part) => part.refinement.file === sibling?.file)
    if (isType || isWired || !sibling?.refinement?.links.length) return []
    const message = `${node.value} uses ./$layer.js, but is not directly in the folder of a layer that this equation lists.`
    return [error('unlisted-refinement', message, spanOf(refinement.file, node))]
  })
}
