// The text and the shape of a tree, without what is far from an edit. Reading that again costs the same in any file.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { ruleOf } from './newcomer.js'
import { stretchesOf } from './places.js'
import type { Cells } from './rows.js'
import { seamBefore, tokensIn, triviaOf } from './seams.js'

/** Where an edit was made: at a child that is new, or else beside one. */
export interface Site {
  readonly parent: AstNode
  readonly child: Child | undefined
  readonly isNew?: boolean
  /** Whether the child has the same types of tokens as the one before it had, which gives the parser no new choice. */
  readonly isAlike?: boolean
  /** A field that must hold the child. */
  readonly field?: string
}

export interface Entry {
  readonly child: Child
  readonly parent: AstNode | null
  /** Whether it is in the site's child, or is the token after that, so that the edit may change how it is lexed. */
  readonly isAtSite: boolean
}

export interface Excerpt {
  text: string
  /** Nodes and tokens in source order, with `undefined` where a node ends. */
  readonly entries: (Entry | undefined)[]
  /** Where the site's child is in the text. */
  start?: number
  end?: number
}

/** How much of a node is kept: all, the way to the site, or else the end of it that faces the site. */
type Part = 'all' | 'path' | 'left' | 'right'

interface Pending {
  readonly child: Child
  readonly parent: AstNode | null
  readonly part: Part
  /** Whether the siblings just before it are left out. */
  readonly isAfterCut?: boolean
}

/** So many cells are kept on each side of the way to the site. */
const MARGIN = 2
/** The most cells in one round of a repeat that can be cut. A chain of more links than this is cut too. */
const ROUND = 4

/** A list of no more cells than this is not cut, and nor is an item of no more tokens. */
const SHORT = 24

/**
 * Without a `path`, which has the site's child and its ancestors, nothing is left out. How the site is read may hang on all
 * that is beside it, as a function's name does on the number of its arguments. So only the other items of the long lists
 * and chains that it is in are cut, unless the site `isAlike`.
 */
export function excerptOf(top: AstNode, site?: Site, path?: ReadonlyMap<AstNode, Child | undefined>): Excerpt {
  const excerpt: Excerpt = { text: '', entries: [] }
  const { entries } = excerpt
  // Empty tokens hold parts of a seam, so after a cut the seam is taken whole from where the text goes on.
  let trivia = ''
  let isSeamDone = top.parent !== null
  // How many entries were pending when the site's child came up, as long as that lasts.
  let siteDepth = Infinity
  let isAtSite = false
  const pending: (Pending | undefined)[] = [{ child: top, parent: null, part: path ? 'path' : 'all' }]
  while (pending.length) {
    const next = pending.pop()
    if (pending.length < siteDepth) siteDepth = Infinity
    if (!next) {
      entries.push(undefined)
      continue
    }
    const { child, parent, part, isAfterCut } = next
    if (child === site?.child) [siteDepth, isAtSite] = [pending.length, true]
    if (isAfterCut) [trivia, isSeamDone, isAtSite] = [triviaOf(seamBefore(parent, child)), true, false]
    entries.push({ child, parent, isAtSite })
    if (isNode(child)) {
      const kept =
        part === 'all' ? child.children.map((each) => ({ child: each, parent: child, part })) : keptOf(child, part)
      pending.push(undefined)
      for (let at = kept.length; at-- > 0;) pending.push(kept[at])
      continue
    }
    if (!isSeamDone) trivia += child.leading
    if (!child.text) continue
    excerpt.text += trivia + child.text
    ;[trivia, isSeamDone] = ['', false]
    if (siteDepth === Infinity) isAtSite = false
    else [excerpt.start, excerpt.end] = [excerpt.start ?? excerpt.text.length - child.text.length, excerpt.text.length]
  }
  if (!top.parent) excerpt.text += trivia + (top.$end?.leading ?? '')
  return excerpt

  function keptOf(parent: AstNode, part: Part): Pending[] {
    const guide = part === 'path' ? path!.get(parent) : undefined
    const stretches = stretchesOf(parent)
    const isThorough = part === 'path' && !site!.isAlike
    const peers = isThorough ? withPeers(parent, stretches, guide) : stretches
    const kept: Pending[] = []
    let side: Part = part === 'path' ? 'left' : part
    for (const cells of stretches) {
      const here = guide ? cells.indexOf(guide) : -1
      const hasPeers = peers.includes(cells)
      const isCut = hasPeers && !(isThorough && cells.length <= SHORT)
      let last = -1
      for (const at of isCut ? indexesKept(cells, here, side) : range(0, cells.length)) {
        const child = cells.get(at)!
        let own: Part = side
        if (at === here && parent !== site!.parent) own = 'path'
        else if (!hasPeers || (at === here && site!.isNew) || (isThorough && isShort(child))) own = 'all'
        kept.push({ child, parent, part: own, isAfterCut: at > last + 1 })
        if (at === here) side = 'right'
        last = at
      }
    }
    // In a long chain such as `a + b + c`, the last operand of the rest stands for all of it.
    const rest = kept[0]?.child
    if (kept[0]?.part === 'left' && part === 'left' && rest.type === parent.type && isNode(rest)) {
      const operand = rest.children.at(-1)!
      if (isNode(operand) && isLongChain(rest)) kept[0] = { child: operand, parent: rest, part }
    }
    return kept
  }
}

/** The stretches that have other items of the guide's list, or other links of its chain. */
function withPeers(parent: AstNode, stretches: readonly Cells[], guide: Child | undefined): Cells[] {
  const own = guide && stretches.find((cells) => cells.indexOf(guide) >= 0)
  if (!own) return []
  const here = own.indexOf(guide)
  const rules = nodesIn(own, here - 1, here + 2).map(ruleOf)
  const isPeer = (node: AstNode): boolean => node.type === parent.type || rules.includes(ruleOf(node))
  return stretches.filter((cells) => cells === own || nodesIn(cells, 0, ROUND).some(isPeer))
}

function nodesIn(cells: Cells, from: number, to: number): AstNode[] {
  return range(Math.max(from, 0), Math.min(to, cells.length))
    .map((at) => cells.get(at)!)
    .filter(isNode)
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at)
}

/** It goes from the end, since the first token of a long chain is far down. */
function isShort(child: Child): boolean {
  const tokens = tokensIn(child, -1)
  for (let count = 0; count <= SHORT; count++) if (tokens.next().done) return true
  return false
}

function isLongChain(node: AstNode): boolean {
  let link: Child | undefined = node
  for (let count = 0; count < ROUND && link?.type === node.type; count++) link = (link as AstNode).children[0]
  return link?.type === node.type
}

/** A cut runs between two cells of one kind, so that it takes whole rounds of a repeat. */
function indexesKept(cells: Cells, here: number, side: Part): number[] {
  const { length } = cells
  const kindAt = (at: number): string => {
    const cell = cells.get(at)!
    return isNode(cell) ? ruleOf(cell) : cell.type
  }
  const lastLike = (model: number, from: number): number => {
    for (let at = from; at > model && at > from - ROUND; at--) if (kindAt(at) === kindAt(model)) return at
    return model
  }
  if (length < 2) return range(0, length)
  if (here < 0 && side === 'left') return range(lastLike(0, length - 1), length)
  const end = here < 0 ? 0 : Math.min(here + MARGIN, length - 1)
  return [...range(here < 0 ? 0 : lastLike(0, here - MARGIN), end + 1), ...range(lastLike(end, length - 1) + 1, length)]
}
