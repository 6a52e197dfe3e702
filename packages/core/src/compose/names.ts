// The names that the kernel keeps for itself.

/** The classes that every language has. Layers may refine each of them. */
export const kernelClasses: readonly string[] = ['AstNode', 'AstList', 'Token', 'ParseError', 'Lexer', 'Parser', 'Main']

/** A module with an export named `then` could not be awaited. */
const moduleNames = [
  ...kernelClasses,
  ...'AnyNode recover complete default then $$parts $$style $$nameRules __proto__'.split(' '),
]

/** Whether a language module exports this name, so that no class can have it. */
export function isModuleName(name: string): boolean {
  return moduleNames.includes(name)
}

/** Classes that layers may refine, like the kernel's, but that go by another name where a language has a use for theirs. */
export const toolClasses: readonly string[] = ['Formatter', 'Resolver']

/** The functions that a language exports unless it has a use of its own for the name. */
export const toolNames: readonly string[] = ['stream', 'format', 'names']

/** By tool, what it is exported as. `taken` has the names of the rules, the classes and the layers' exports. */
export function toolExports(taken: Iterable<string>, tools: readonly string[] = toolNames): Map<string, string> {
  const names = new Set(taken)
  const free = (name: string): string => (names.has(name) ? free(`${name}_`) : name)
  return new Map(tools.map((tool) => [tool, free(tool)]))
}

const nodeMembers =
  `type start end parent children text print dump accept arg tok toString toJSON constructor __proto__`.split(' ')

/** Whether a field of this name would hide a member of its node. Names that start with `$` are the kernel's. */
export function isMemberName(name: string, isList: boolean): boolean {
  return nodeMembers.includes(name) || name.startsWith('$') || (isList && (name === 'items' || name === 'separators'))
}
