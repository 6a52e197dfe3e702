// What generated classes are finished with.
import { type AstNode, type Child, isNode } from './node.js'

interface NodeClass {
  prototype: AstNode
}

export function defineNode<Class extends NodeClass>(
  nodeClass: Class,
  type: string,
  layout?: string,
  separators?: AstNode['$separators'],
  choices?: AstNode['$choices'],
): Class {
  const { prototype } = nodeClass
  prototype.type = type
  prototype.$kinds = [type, ...(prototype.$kinds ?? [])]
  prototype.$layout = layout ? layout.split(' ') : []
  prototype.$separators = separators
  prototype.$choices = choices
  return nodeClass
}

type Descendant = AstNode & { $otherAncestors?: NodeClass[] }

/** Makes `heir` count as an `ancestor`, which its prototype chain does not lead to. */
export function inherit<Class extends NodeClass>(heir: Class, ancestor: NodeClass, type: string): Class {
  const prototype: Descendant = heir.prototype
  prototype.$kinds = [type, ...prototype.$kinds]
  prototype.$otherAncestors = [ancestor, ...(prototype.$otherAncestors ?? [])]
  Object.defineProperty(ancestor, Symbol.hasInstance, { value: hasInstance })
  return heir
}

function hasInstance(this: NodeClass, value: Descendant | undefined): boolean {
  return Object.prototype.isPrototypeOf.call(this.prototype, value!) || Boolean(value?.$otherAncestors?.includes(this))
}

/** Sets the parent of those children that are nodes. */
export function adopt(parent: AstNode, children: readonly (Child | null)[]): void {
  for (const child of children) if (child && isNode(child)) child.parent = parent
}

/** An empty node stands where the token before it ends. If it leads its parent, it moves to the parent's start. */
export function anchor(node: AstNode): void {
  for (const child of node.children) {
    if (!isNode(child) || child.start >= node.start) return
    child.start = child.end = node.start
    anchor(child)
  }
}
