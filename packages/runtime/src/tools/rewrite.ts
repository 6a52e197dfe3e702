import { runsInto } from '../lexical/joins.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { forgetLastMatch } from '../tree/source.js'
import type { Token } from '../tree/token.js'
import { endsInLineComment } from './comments.js'
import { walk } from './inspect.js'
import { type Seam, seamAfter, triviaOf } from './seams.js'
import { breaksLine, lineBreakOf, spaceAtStart } from './spacing.js'
import { type TokenOf, type TreeChild, type TreeNode, asChild, asNode } from './tree-types.js'

/** The rewritten text of a node or token inside the one that is being handled, or of that one as if it had no handler. */
export type TextOf = (child: TreeChild | null | undefined) => string

type Handler<Node> = (node: Node, textOf: TextOf) => string | undefined
type VisitorOf<Root> = Root extends { accept(visitor: infer Visitor): unknown }
  ? Visitor
  : Record<string, (node: never) => unknown>

export type Handlers<Root extends TreeNode> = {
  [Class in keyof VisitorOf<Root>]?: NonNullable<VisitorOf<Root>[Class]> extends (
    node: infer Node,
    ...rest: never[]
  ) => unknown
    ? Handler<Node>
    : never
} & { Token?: Handler<TokenOf<Root>> }

interface Piece {
  /** The trivia before its first token. */
  leading: string
  text: string
  /** The comments inside it. */
  comments: string[]
  /** Whether a handler wrote its first character, and its last. */
  startsAnew?: boolean
  endsAnew?: boolean
  /** Its last token, unless a handler wrote its end. */
  last?: Token
}

/** A handler may write another language, whose lexer is not at hand. In any, two words need a space. */
const WORD_CHARACTERS = /^[\p{L}\p{N}_$]{2}$/u

/** So much of a handler's text shows whether the token before it would run on. */
const LOOKED_AT = 32

/** The tree's text, with what the handlers give in the place of their nodes. The tree is not changed. */
export function rewrite<Root extends TreeNode>(root: Root, handlers: Handlers<Root>): string
export function rewrite(tree: TreeNode, given: object): string {
  const root = asNode(tree, 'rewrite')
  const handlers = given as Record<string, Handler<Child> | undefined>
  const pieces = new Map<Child, Piece>()
  const textOf: TextOf = (child) => {
    const piece = child && pieces.get(asChild(child, 'rewrite'))
    if (child && !piece)
      throw new TypeError('rewrite(): a handler can ask only for the text of what is inside its node')
    return piece ? piece.text : ''
  }

  function handle(child: Child, parent: AstNode | null, piece: Piece): void {
    pieces.set(child, piece)
    const inherited: typeof handlers = {}
    const kind = (isNode(child) ? child.$kinds : ['Token']).find(
      (each) => handlers[each] && handlers[each] !== inherited[each],
    )
    const text = kind && handlers[kind]!(child, textOf)
    if (text === undefined || text === piece.text) return
    if (typeof text !== 'string')
      throw new TypeError(`rewrite(): the handler for ${kind} must give a string or nothing`)
    pieces.set(child, {
      ...piece,
      text: withComments(text, piece.comments, parent, child),
      startsAnew: true,
      endsAnew: true,
      last: undefined,
    })
  }

  walk(root, {
    token: (token, parent) =>
      handle(token, parent, { leading: token.leading, text: token.text, comments: [], last: token }),
    leave: (node) => handle(node, node.parent, join(node.children.map((child) => pieces.get(child)!))),
  })
  const { leading, text } = pieces.get(root)!
  forgetLastMatch()
  return leading + text + (root.$end?.leading ?? '')
}

function join(parts: readonly Piece[]): Piece {
  const whole: Piece = { leading: '', text: '', comments: [] }
  let last: Piece | undefined
  for (const part of parts) {
    const { leading, text, comments } = part
    if (!last) whole.leading += leading
    else {
      const meets = !leading && runTogether(last, part)
      whole.text += meets ? ' ' : leading
      if (leading.trim()) whole.comments.push(leading.trim())
    }
    whole.text += text
    for (const comment of comments) whole.comments.push(comment)
    if (!text) continue
    if (!last) whole.startsAnew = part.startsAnew
    whole.endsAnew = (last = part).endsAnew
    whole.last = part.last
  }
  return whole
}

function runTogether(left: Piece, right: Piece): boolean {
  if (!left.endsAnew && !right.startsAnew) return false
  if (WORD_CHARACTERS.test(left.text.slice(-1) + right.text.charAt(0))) return true
  // A space does not help where the token would take that in too.
  const { last } = left
  return Boolean(last && runsInto(last, right.text.slice(0, LOOKED_AT)) && !runsInto(last, ' '))
}

/** The comments that a handler's text lacks go after it. */
function withComments(text: string, comments: readonly string[], parent: AstNode | null, child: Child): string {
  const searched = new Map<string, number>()
  let isOpen = false
  let all = text
  let seam: Seam | undefined
  for (const comment of comments) {
    const at = text.indexOf(comment, searched.get(comment))
    if (at >= 0) searched.set(comment, at + comment.length)
    else {
      seam ??= seamAfter(parent, child)
      all += (isOpen ? lineBreakOf(seam.left) : ' ') + comment
      isOpen = endsInLineComment(comment, seam)
    }
  }
  return seam && isOpen && !breaksLine(spaceAtStart(triviaOf(seam))) ? all + lineBreakOf(seam.left) : all
}
