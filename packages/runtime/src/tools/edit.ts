import { skippedIn } from '../recover/skipped.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { forgetLastMatch } from '../tree/source.js'
import type { Token } from '../tree/token.js'
import type { Site } from './excerpt.js'
import { type Holder, bracketsFor } from './holders.js'
import { admit, describe, whyForeign } from './newcomer.js'
import { type Place, aliasesOf, findPlace } from './places.js'
import { type Placing, allWays, exchange, waysToPlace, waysToReread } from './placing.js'
import { type Loose, putIn, separatorFor } from './put-in.js'
import { runAt } from './runs.js'
import { addTrivia, seamAfter, seamBefore, takeTrivia } from './seams.js'
import { joinTrivia } from './spacing.js'
import { takeOut, whyNeeded } from './take-out.js'
import { type Way, check, refuse, transact } from './transact.js'
import { type TreeChild, type TreeNode, asChild, asNode } from './tree-types.js'

/** An operator with more operands than this is not regrouped. */
const MOST_OPERANDS = 3

/** Puts `replacement` in the place of `old`, after the same trivia. A token needs its `parent` to be given. */
export function replace(old: TreeChild, replacement: TreeChild, parent?: TreeNode): void {
  replaceAt('replace', locate('replace', old, parent), asChild(replacement, 'replace'), () => undefined)
}

export function replaceAt(tool: string, place: Place, offered: Child, holder: () => Holder | undefined): void {
  const { child: peer, parent } = place
  if (offered === peer) return
  check(tool, whyForeign(parent, offered, peer))
  const placing: Placing = {
    tool,
    offered,
    parent,
    peer,
    isPeerLeaving: true,
    putters: (child, isForced) => puttersAt(place, child, isForced, (loose, fields) => exchange(place, loose, fields)),
    *holders() {
      yield holder()
      yield bracketsFor(offered, peer)
    },
  }
  function* ways(isWhole: boolean): Generator<Way> {
    yield* isNode(offered) ? waysToPlace(placing) : regrouped(placing)
    yield* waysToReread(placing, isWhole)
  }
  transact(tool, [place], ways, () => whyMisfit(place, offered))
}

/**
 * Puts a child at a place or beside it, if its class is known to fit there or `isForced` is set. A forced one must turn
 * out to be in the same field: a name in the place of a `RETURNING` clause may parse, but as an alias.
 */
function puttersAt(
  place: Place,
  child: Child,
  isForced: boolean | undefined,
  put: (loose: Loose, fields: readonly string[]) => Site,
): ((loose: Loose) => Site)[] {
  const verdict = admit(place, child)
  if (typeof verdict !== 'string') return [(loose) => put(loose, verdict)]
  const fields = aliasesOf(place.parent, place.child)
  const field = place.slot.name[0] === '$' ? fields[0] : place.slot.name
  return isForced ? [(loose) => ({ ...put(loose, fields), field })] : []
}

/** Another operator may need brackets around its operands, or around all of its expression. */
function* regrouped(placing: Placing): Generator<Way> {
  const [way, ...others] = waysToPlace(placing)
  if (!way) return
  yield* [way, ...others]
  const { parent } = placing
  const operands = parent.children.filter(isNode)
  const nodes = operands.length > MOST_OPERANDS ? [] : [...operands, ...(parent.parent ? [parent] : [])]
  const subsets = Array.from({ length: 2 ** nodes.length }, (_, bits) => nodes.filter((_, at) => (bits >> at) & 1))
  for (const chosen of subsets.slice(1).sort((a, b) => a.length - b.length))
    yield () => {
      const sites = way()
      return chosen.every(putInBrackets) ? sites : undefined
    }
}

function putInBrackets(node: AstNode): boolean {
  const holder = bracketsFor(node)
  if (!holder) return false
  exchange(findPlace(node.parent!, node)!, { child: holder.root, before: '', after: '' })
  exchange(holder.hole, { child: node, before: '', after: '' })
  return true
}

function whyMisfit(place: Place, offered: Child): string {
  const verdict = admit(place, offered)
  if (typeof verdict === 'string') return verdict
  return `${describe(offered)} does not fit there: the text of ${place.parent.type} would not parse back to the same tree`
}

/** Takes out an item of a list, with a separator, or an optional child. The comments around it stay. */
export function remove(child: TreeChild, parent?: TreeNode): void {
  if (parent && removeSkipped(asNode(parent, 'remove'), child as Token)) return forgetLastMatch()
  const place = locate('remove', child, parent)
  check('remove', whyNeeded(place))
  const reason = (): string =>
    `without ${describe(place.child)}, the text of ${place.parent.type} would not parse back to the same tree`
  transact('remove', [place], () => [() => [takeOut(place)]], reason)
}

/** Adds an item to the list that holds `item`, with a separator, spaced like the others. */
export function insertBefore(item: TreeChild, addition: TreeChild, parent?: TreeNode): void {
  insert('insertBefore', item, addition, parent)
}

/** Adds an item to the list that holds `item`, with a separator, spaced like the others. */
export function insertAfter(item: TreeChild, addition: TreeChild, parent?: TreeNode): void {
  insert('insertAfter', item, addition, parent)
}

function insert(tool: 'insertBefore' | 'insertAfter', item: TreeChild, addition: TreeChild, given?: TreeNode): void {
  const place = locate(tool, item, given)
  const { parent, child: peer } = place
  const offered = asChild(addition, tool)
  const run = runAt(place) ?? refuse(tool, `${describe(peer)} is not an item of a list in ${parent.type}`)
  if (offered === peer && isNode(offered)) refuse(tool, `a node cannot go beside itself; insert a clone of it`)
  check(tool, whyForeign(parent, offered, peer))
  const separator = separatorFor(place, run)
  if (run.separator !== undefined && !separator) refuse(tool, `${parent.type} has no separator yet to copy`)

  const placing: Placing = {
    tool,
    offered,
    parent,
    peer,
    putters: (child, isForced) =>
      puttersAt(place, child, isForced, (loose, fields) => {
        putIn(findPlace(parent, peer)!, loose, { fields, separator, isAfter: tool === 'insertAfter' })
        return { parent, child: loose.child, isNew: true }
      }),
    holders: () => [bracketsFor(offered, peer)],
  }
  transact(
    tool,
    [place],
    (isWhole) => allWays(placing, isWhole),
    () => whyMisfit(place, offered),
  )
}

function locate(tool: string, value: TreeChild, given: TreeNode | undefined): Place {
  const child = asChild(value, tool)
  const parent = isNode(child) ? child.parent : given && asNode(given, tool)
  if (!parent) {
    const why = isNode(child) ? 'has no parent' : 'does not know its parent: give that as the last argument'
    refuse(tool, `${describe(child)} ${why}`)
  }
  return findPlace(parent, child) ?? refuse(tool, `${describe(child)} has no place in ${parent.type}`)
}

function removeSkipped(parent: AstNode, token: Token): boolean {
  const run = [...(skippedIn(parent)?.values() ?? [])].find((tokens) => tokens.includes(token))
  if (!run) return false
  const front = seamBefore(parent, token)
  const rear = seamAfter(parent, token)
  run.splice(run.indexOf(token), 1)
  addTrivia({ left: front.left, holders: rear.holders }, joinTrivia(takeTrivia(front), takeTrivia(rear), 'wider'))
  return true
}
