import type { Span } from '../text/source.js'

/** The classes that every language has. Layers may refine each of them. */
export const kernelClasses: readonly string[] = ['AstNode', 'AstList', 'Token', 'ParseError', 'Lexer', 'Parser', 'Main']

const nodeMembers =
  `type start end parent children text print dump accept arg tok toString toJSON constructor __proto__`.split(' ')

/** Whether a field of this name would hide a member of its node. Names that start with `$` are the kernel's. */
export function isMemberName(name: string, isList: boolean): boolean {
  return nodeMembers.includes(name) || name.startsWith('$') || (isList && (name === 'items' || name === 'separators'))
}

export interface Field {
  readonly name: string
  /** Class names, `Token` among them. */
  readonly types: readonly string[]
  /** `optional` is null when absent, and `many` is an array. */
  readonly count: 'one' | 'optional' | 'many'
}

export interface NodeClass {
  readonly name: string
  /** The class that it extends: `AstNode`, `AstList` or another node class. */
  readonly parent: string
  /**
   * Its ancestors that `parent` does not lead to, most general first. Their refinements are applied on top of
   * `parent`, and the class is an `instanceof` each.
   */
  readonly otherAncestors: readonly string[]
  /** Whether the parser makes nodes of exactly this class. */
  readonly isConcrete: boolean
  readonly hasSubclasses: boolean
  readonly fields: readonly Field[]
  /** For a list, the class names (or `Token`) of its items and separators. */
  readonly list?: { readonly items: readonly string[]; readonly separators: readonly string[] }
  /** Where the grammar names it. */
  readonly span: Span
}
