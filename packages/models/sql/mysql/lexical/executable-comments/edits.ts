// No edit puts anything into a comment that MySQL 8.4 skips, unless that is asked for.
import { base, type Token } from './$layer.js'
import { type Place, closingIn, isSkipped, placesOf, scopeOf, surveyOf, tokensOf } from './scan.js'

interface Site {
  readonly parent: AstNode
  readonly child: AstNode | Token | undefined
  readonly isNew?: boolean
}
type SetLeading = (token: Token, leading: string) => void

const ASK = 'if that is meant, make the edit in editSkipped()'

let isAskedFor = false
/** Until an edit brings such a comment, a tree has one only if its text had. Other trees need no scan. */
let hasBroughtOne = false

/** Runs edits that may change what is inside a comment which MySQL 8.4 skips. */
export function editSkipped<Result>(edit: () => Result): Result {
  const before = isAskedFor
  isAskedFor = true
  try {
    return edit()
  } finally {
    isAskedFor = before
  }
}

export class AstNode extends base.AstNode {
  /** The tree tools call this before they change a node's children, and what it gives after each try. */
  $watchEdit(): (sites: readonly Site[], setLeading: SetLeading) => string | undefined {
    const scope = !isAskedFor && (hasBroughtOne || surveyOf(this).hasSkipped) ? scopeOf(this) : undefined
    const before = scope ? placesOf(tokensOf(scope)) : []
    const wasSkipped = new Set(before.filter(isSkipped).map(({ token }) => token))
    // What is added to such a node belongs in the comment, even where it would land after it.
    const wasAllSkipped =
      wasSkipped.size > 0 && this.type !== 'Script' && tokensOf(this).every((token) => wasSkipped.has(token))
    return (sites, setLeading) => {
      const added = new Set(sites.flatMap(({ child, isNew }) => (child && isNew ? tokensOf(child) : [])))
      hasBroughtOne ||= placesOf([...added]).some(isSkipped)
      if (!scope) return undefined
      const after = placesOf(tokensOf(scope))
      const strays = straysIn(after, wasSkipped, added)
      if (!strays.length) {
        const isTorn = wasAllSkipped && after.some((place) => added.has(place.token) && !isSkipped(place))
        return isTorn ? `${this.type} is inside a comment which MySQL 8.4 skips; ${ASK}` : undefined
      }
      if (takesClauses(this, wasSkipped) && moveOut(strays, before, after, scope, setLeading)) return undefined
      const where = `the ${strays[0].opener} comment, which MySQL 8.4 skips`
      return `"${strays[0].token.text}" would be inside ${where}; ${ASK}`
    }
  }
}

/** The tokens that have come into a skipped comment. A new node may bring such a comment of its own. */
function straysIn(places: readonly Place[], wasSkipped: ReadonlySet<Token>, added: ReadonlySet<Token>): Place[] {
  let isBrought = false
  return places.filter((place, at) => {
    const { token, openedAt } = place
    if (openedAt >= 0) isBrought = added.has(token) && added.has(places[at - 1]?.token)
    return token.text && isSkipped(place) && !wasSkipped.has(token) && !(isBrought && added.has(token))
  })
}

/** Whether what is added to a node means the same to a server that skips the comment before it. */
function takesClauses(node: AstNode, wasSkipped: ReadonlySet<Token>): boolean {
  if (node.type === 'Script') return true
  return (
    ['SimpleSelect', 'Select', 'Insert', 'Update', 'Delete', 'JoinedUpdate', 'JoinedDelete'].includes(node.type) &&
    !wasSkipped.has(tokensOf(node)[0])
  )
}

/** If the edit has only added tokens at the end of a comment, this closes the comment before them. */
function moveOut(
  strays: readonly Place[],
  before: readonly Place[],
  after: readonly Place[],
  scope: AstNode,
  setLeading: SetLeading,
): boolean {
  const at = after.indexOf(strays[0])
  const isAddition = after.length === before.length + strays.length && after[at + strays.length - 1] === strays.at(-1)
  if (!isAddition || strays.some(({ openedAt }) => openedAt >= 0)) return false
  const next = after[at + strays.length]?.token ?? tokenAfter(scope)
  const end = next ? closingIn(next.leading) : -1
  if (end < 0) return false
  const { token: first } = strays[0]
  const closer = next!.leading.slice(0, end)
  setLeading(next!, next!.leading.slice(end))
  setLeading(first, closer + first.leading)
  return true
}

/** A root keeps its last trivia in a token of its own. */
function tokenAfter(scope: AstNode): Token | undefined {
  const siblings = scope.parent?.children ?? []
  const next = siblings[siblings.indexOf(scope) + 1]
  return next ? tokensOf(next)[0] : ((scope.parent ?? scope) as unknown as { $end?: Token }).$end
}
