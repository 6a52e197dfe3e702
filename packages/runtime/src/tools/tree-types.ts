// Each language declares its own classes, so the tools ask only for the shape that all of them have.
import type { AstNode, Child } from '../tree/node.js'

export interface TreeToken {
  readonly type: string
  readonly text: string
  readonly leading: string
}

export interface TreeNode {
  readonly type: string
  readonly parent: TreeNode | null
  readonly children: readonly (TreeNode | TreeToken)[]
}

export type TreeChild = TreeNode | TreeToken

/** Any node of the language that `Node` belongs to. */
export type NodeOf<Node extends TreeNode> = NonNullable<Node['parent']>
export type TokenOf<Node extends TreeNode> = Exclude<Node['children'][number], TreeNode>

export function asChild(value: unknown, tool: string): Child {
  if (typeof value === 'object' && value && ('$layout' in value || '$source' in value)) return value as Child
  const found = Array.isArray(value) ? 'an array' : value === null ? 'null' : typeof value
  throw new TypeError(`${tool}() needs a node or a token, not ${found}`)
}

export function asNode(value: unknown, tool: string): AstNode {
  if (typeof value === 'object' && value && '$layout' in value) return value as AstNode
  throw new TypeError(`${tool}() needs a node`)
}
