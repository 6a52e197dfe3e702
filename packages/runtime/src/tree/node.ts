import { findAll, nodesIn } from './find.js'
import type { Concrete, Visitor } from './grammar-types.js'
import { ALIAS, BETWEEN, LEADING, MANY, NODES, OPTIONAL, type Slot, TOKENS } from './layout.js'
import { runIn } from './runs.js'
import { type Span, firstOf, offsetOf } from './span.js'
import type { Tape } from './tape.js'
import { textAt, withoutQuotes } from './token-text.js'
import type { Token } from './token.js'

export type Child = AstNode | Token

/** The properties that a layout names. */
export type Slots = Record<string, Child | Child[] | null>

export function isNode(child: Child): child is AstNode {
  return '$layout' in child
}

/** Gives an object a property of its own, in front of an accessor that works the value out. */
export function pin(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true })
}

/**
 * A generated constructor takes the tape, the span, and what the parser captured. Without a tape, it hands the new node
 * to its second argument, if there is one, to fill in.
 */
export type NodeConstructor = new (tape?: Tape, span?: Span | ((node: AstNode) => void), ...held: unknown[]) => AstNode

// Members are `declare`d, here and in tokens: class fields on a shared base class make parsing several times slower.
export abstract class AstNode {
  /** The name of its class. */
  declare readonly type: string
  declare parent: AstNode | null
  declare $tape: Tape
  declare $span: Span
  /** Only on a root: the end of the input, whose leading trivia is the input's last. */
  declare $end?: Token
  /** Only on a root: the rule that it was read as. */
  declare $rule?: string

  // These are on the prototype, as `type` is.
  declare $Token: typeof Token
  /** Its language's parts, with which an edit is checked. */
  declare $parts: unknown
  /** Its slots of children in source order, and then its aliases. */
  declare $layout: readonly Slot[]
  /** The names of its class and ancestors, nearest first. */
  declare $kinds: readonly string[]

  /** An offset in UTF-16 units. */
  get start(): number {
    return offsetOf(this.$tape, this.$span, false)
  }

  set start(offset: number) {
    pin(this, 'start', offset)
  }

  get end(): number {
    return offsetOf(this.$tape, this.$span, true)
  }

  set end(offset: number) {
    pin(this, 'end', offset)
  }

  /** Its nodes and tokens, in source order. */
  get children(): Child[] {
    const children: Child[] = []
    eachPosition(this, (child) => child && children.push(child))
    return children
  }

  /** Its own source. */
  get text(): string {
    const layout = this.$layout
    // Most nodes that are asked are a name or a literal.
    return layout.length === 1 && isOnTape(this, layout[0]) ? firstText(this, false) : write(this, false)
  }

  /** Its text, or a field's, without the quotes around it. If that is the node's first token, no token is made. */
  $unquoted(field?: string): string {
    const layout = this.$layout
    const isFirst = field === undefined ? layout.length === 1 : layout[0].name === field
    if (isFirst && isOnTape(this, layout[0])) return firstText(this, true)
    return withoutQuotes((field === undefined ? this : ((this as unknown as Slots)[field] as Child)).text)
  }

  /** Itself and the nodes beneath it, in source order, as far as their classes pass a test. It makes no token. */
  $findAll(test: (node: AstNode) => boolean): AstNode[] {
    return findAll(this as AstNode, test)
  }

  $nodesLastFirst(): AstNode[] {
    return nodesIn(this as AstNode)
  }

  /** Its nodes by position, with null for an absent option. */
  get arg(): (AstNode | null)[] {
    return positional(this, true) as AstNode[]
  }

  /** Its tokens by position, with null for an absent option. */
  get tok(): (Token | null)[] {
    return positional(this, false) as Token[]
  }

  /** Its source with the leading trivia; on the root, the whole input. */
  print(): string {
    return write(this, true) + (this.$end?.leading ?? '')
  }

  /** An outline of the tree. */
  dump(): string {
    const lines: string[] = []
    const pending: [AstNode | string, number][] = [[this, 0]]
    for (let next; (next = pending.pop());) {
      const [node, depth] = next
      lines.push(' '.repeat(depth) + depth + ((node as AstNode).type ?? node))
      if (typeof node === 'string') continue
      const below: typeof pending = []
      eachPosition(node, (child, flags) => {
        const holder = flags === ITEM ? `${node.type}Elem` : isOption(flags, true) && 'AstOptNode'
        if (holder) below.push([holder, depth + 1])
        if (child && isNode(child)) below.push([child, depth + (holder ? 2 : 1)])
      })
      for (const entry of below.reverse()) pending.push(entry)
    }
    return lines.join('\n')
  }

  /** Calls the handler named for its class, or else for its nearest ancestor class. */
  accept<Result, Data = undefined>(
    visitor: Visitor<Result, Data> & ({ AstNode: unknown } | { [Name in Concrete]: unknown }),
    data?: Data,
  ): Result
  accept<Result, Data = undefined>(visitor: Visitor<Result, Data>, data?: Data): Result | undefined
  accept(visitor: Visitor<unknown, unknown>, data?: unknown): unknown {
    const inherited: typeof visitor = {}
    for (const kind of this.$kinds) {
      const handler = visitor[kind]
      // A class may be named `toString`, which every object answers to.
      if (handler && handler !== inherited[kind]) return handler.call(visitor, this as never, data)
    }
    return undefined
  }

  toString(): string {
    return this.text
  }

  toJSON(): object {
    const json: Record<string, unknown> = { type: this.type, start: this.start, end: this.end }
    for (const { name, flags } of this.$layout)
      if (name[0] !== '$' && !(flags & BETWEEN)) json[name] = (this as unknown as Slots)[name]
    return json
  }

  /** Otherwise `console.log` would show the tape, and no token. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON()
  }
}

export declare abstract class AstList extends AstNode {
  items: Child[]
  separators: Child[];
  [Symbol.iterator](): IterableIterator<Child>
}

/** Each language's list class goes beneath its own node class, so that it has that one's refinements. */
export function listOf(Base: typeof AstNode): typeof AstList {
  // The property names the class.
  const { AstList: List } = {
    AstList: class extends Base {
      declare items: Child[]
      declare separators: Child[];

      [Symbol.iterator](): IterableIterator<Child> {
        return this.items[Symbol.iterator]()
      }
    },
  }
  // Lists without separators share one array.
  List.prototype.separators = Object.freeze([]) as never
  return List
}

const ITEM = 0

function isOption(flags: number, ofNodes: boolean): boolean {
  return (flags & (OPTIONAL | NODES)) === (ofNodes ? OPTIONAL | NODES : OPTIONAL)
}

function positional(node: AstNode, ofNodes: boolean): (Child | null)[] {
  const found: (Child | null)[] = []
  eachPosition(
    node,
    (child, flags) => (child ? isNode(child) === ofNodes : isOption(flags, ofNodes)) && found.push(child),
  )
  return found
}

/** Whether a node's first slot holds its first token, as it was read. */
function isOnTape(node: AstNode, { name, flags }: Slot): boolean {
  return (flags & LEADING) !== 0 && !Object.hasOwn(node, name)
}

function firstText({ $tape, $span, $Token }: AstNode, dropsQuotes: boolean): string {
  return textAt($tape, firstOf($tape, $span), $Token, dropsQuotes)
}

/** What a slot holds. An array may be one that the node does not keep. */
function peek(node: AstNode, { name, flags, store }: Slot): Slots[string] {
  const isLazy = flags & TOKENS && flags & MANY && !Object.hasOwn(node, name)
  return isLazy ? (runIn(node, store) as Child[]) : (node as unknown as Slots)[name]
}

/** Visits each place for a child, in source order. `repeat` is the same for the children of one repeat, and 0 for others. */
export function eachPosition(
  node: AstNode,
  visit: (child: Child | null, flags: number, repeat: number) => unknown,
): void {
  const layout = node.$layout
  let repeat = 0
  for (const slot of layout) {
    const { name, flags } = slot
    if (flags & (ALIAS | BETWEEN)) continue
    const held = peek(node, slot)
    if (!Array.isArray(held)) visit(held, flags, 0)
    else {
      const isList = name === 'items' && node.$kinds.includes('AstList')
      const between = isList && layout[1]?.flags & BETWEEN
      const separators = isList && ((between ? peek(node, layout[1]) : (node as AstList).separators) as Child[])
      repeat++
      held.forEach((child, index) => {
        visit(child, separators ? ITEM : flags, repeat)
        if (separators && separators[index]) visit(separators[index], BETWEEN, repeat)
      })
    }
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
