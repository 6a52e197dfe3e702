import type { Slot } from './layout.js'
import type { Token } from './token.js'

export type Child = AstNode | Token
export type Visitor = Record<string, ((node: never, data: never) => unknown) | undefined>

/** The properties that a layout names. */
export type Slots = Record<string, Child | Child[] | null>

export function isNode(child: Child): child is AstNode {
  return '$layout' in child
}

/** A generated constructor takes `start`, `end` and then what the parser captured. Without arguments it sets nothing. */
export class AstNode {
  declare start: number
  declare end: number
  declare parent: AstNode | null
  /** Only on a root: the end of the input, whose leading trivia is the input's last. */
  declare $end?: Token

  // These are on the prototype.
  declare type: string
  declare $layout: readonly Slot[]
  /** The names of its class and ancestors, nearest first. */
  declare $kinds: readonly string[]
  /** For each property that is a separated list, the separator's text, or '' if that is not one literal. */
  declare $separators?: Record<string, string>
  /** For each property that takes several classes, their names. */
  declare $choices?: Record<string, readonly string[]>

  get children(): Child[] {
    const children: Child[] = []
    eachPosition(this, (child) => child && children.push(child))
    return children
  }

  get text(): string {
    return write(this, false)
  }

  get arg(): (AstNode | null)[] {
    const nodes: (AstNode | null)[] = []
    eachPosition(this, (child, mark) => (child ? isNode(child) : isOption(mark)) && nodes.push(child as AstNode))
    return nodes
  }

  get tok(): (Token | null)[] {
    const tokens: (Token | null)[] = []
    eachPosition(this, (child, mark) => (child ? !isNode(child) : '^~'.includes(mark)) && tokens.push(child as Token))
    return tokens
  }

  print(): string {
    return write(this, true) + (this.$end?.leading ?? '')
  }

  dump(): string {
    const lines: string[] = []
    const pending: [AstNode | string, number][] = [[this, 0]]
    for (let next; (next = pending.pop());) {
      const [node, depth] = next
      lines.push(' '.repeat(depth) + depth + ((node as AstNode).type ?? node))
      if (typeof node === 'string') continue
      const below: typeof pending = []
      eachPosition(node, (child, mark) => {
        const holder = isOption(mark) ? 'AstOptNode' : mark === ITEM && `${node.type}Elem`
        if (holder) below.push([holder, depth + 1])
        if (child && isNode(child)) below.push([child, depth + (holder ? 2 : 1)])
      })
      for (const entry of below.reverse()) pending.push(entry)
    }
    return lines.join('\n')
  }

  accept(visitor: Visitor, data?: unknown): unknown {
    const inherited: object = {}
    for (const kind of this.$kinds) {
      const handler = visitor[kind]
      // A class may be named `toString`, which every object answers to.
      if (handler && handler !== (inherited as Visitor)[kind])
        return handler.call(visitor, this as never, data as never)
    }
    return undefined
  }

  toString(): string {
    return this.text
  }

  toJSON(): object {
    const json: Record<string, unknown> = { type: this.type, start: this.start, end: this.end }
    for (const slot of this.$layout)
      if (slot[1] !== '$') json[slot.slice(1)] = (this as unknown as Slots)[slot.slice(1)]
    return json
  }
}

export interface AstList extends AstNode, Iterable<Child> {
  items: Child[]
  /** Lists without separators share one frozen array. */
  separators: Child[]
}

/** Each language's list class goes beneath its own node class, so that it has that one's refinements. */
export function listOf(Base: typeof AstNode): new () => AstList {
  class AstList extends Base {
    declare items: Child[]
    declare separators: Child[];

    [Symbol.iterator](): Iterator<Child> {
      return this.items[Symbol.iterator]()
    }
  }
  AstList.prototype.separators = Object.freeze([]) as never
  return AstList
}

const ITEM = 'item'

function isOption(mark: string): boolean {
  return mark === '?' || mark === '!'
}

/** Visits each place for a child, in source order. */
function eachPosition(node: AstNode, visit: (child: Child | null, mark: string) => unknown): void {
  const { items, separators } = node as AstList
  for (const slot of node.$layout) {
    if (slot[0] === '=') continue
    const held = (node as unknown as Slots)[slot.slice(1)]
    if (!Array.isArray(held)) visit(held, slot[0])
    else
      held.forEach((child, index) => {
        visit(child, held === items ? ITEM : slot[0])
        if (held === items && separators[index]) visit(separators[index], '.')
      })
  }
}

/** Uses no recursion, since a long sum is as deep as it is long. */
function write(root: AstNode, withLeading: boolean): string {
  let text = ''
  const pending: Child[] = [root]
  for (let child; (child = pending.pop());) {
    if (isNode(child)) for (const each of child.children.reverse()) pending.push(each)
    else {
      text += withLeading ? child.leading + child.text : child.text
      withLeading = true
    }
  }
  return text
}
