// A rule of an embedded language is read by that language's own parser, and is one on-demand token to its host.
import { type Cursor, type Reader, openReader } from '../parse/cursor.js'
import type { DirectReader } from '../parse/direct-reader.js'
import { explanationOf } from '../parse/error-at.js'
import type { Mistake } from '../parse/mistake.js'
import { farthestProbe } from '../search/locate.js'
import type { Match } from '../search/memo.js'
import { type SearchingParts, type SearchingReader, openSearching } from '../search/searching-reader.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { shareLines } from '../tree/source.js'
import { type Tape, shrink, startOf } from '../tree/tape.js'
import type { Token } from '../tree/token.js'

export interface GuestRule {
  readonly guest: () => SearchingParts & { readonly costs: readonly number[] }
  readonly rule: string
}

export interface Visit {
  /** The longest text that is a match, if there is one. */
  readonly node: AstNode | undefined
  /** Where the farthest token starts that the guest got to. */
  readonly reach: number
}

/** Reads from `start`, which the host's trivia leads up to from `from`. */
export function visit(host: Cursor, { guest, rule }: GuestRule, from: number, start: number): Visit {
  const parts = guest()
  const options = { ...host.options, start: rule }
  const { text } = host.tape
  const quick = Object.assign(openReader(parts, text, options), { offset: start })
  let node = onlyMatchOf(quick)
  let reach = node?.end ?? start
  if (!node) {
    // What comes after the guest's text is the host's, so nothing is known of what may follow a rule.
    const reader = Object.assign(openSearching(parts, text, options, { followsAnything: true, isAlone: true }), {
      offset: start,
    })
    let longest: Match | undefined
    reader.kindAt(0)
    reader.search((match) => {
      if (!longest || reader.rankOf(match.end) > reader.rankOf(longest.end)) longest = match
      return false
    })
    node = longest && reader.treeOf(longest)
    reach = startOf(reader.tape, farthestProbe(reader.survey, reader.horizon).position)
  }
  return {
    node: node && node.end > start ? settleIn(host.tape, parts.reshape?.(node) ?? node, from) : undefined,
    reach,
  }
}

/** The match that the rule functions give, if no other can be longer. */
function onlyMatchOf(reader: Reader): AstNode | undefined {
  if ('passed' in reader) return (reader as DirectReader).read(true)
  const searching = reader as SearchingReader
  const { first, isComplete, horizon } = searching.firstMatch() ?? {}
  return first && isComplete && horizon! <= searching.rankOf(first.end) ? searching.treeOf(first) : undefined
}

/** Gives a guest's tree the trivia before it, and its host's lines. */
export function settleIn(host: Tape, root: AstNode, from: number): AstNode {
  const first = firstTokenOf(root)
  if (first) first.$from = from
  for (const source of new Set([root.$tape.source, first?.$source ?? root.$tape.source]))
    shareLines(source, host.source)
  shrink(root.$tape)
  return root
}

function firstTokenOf(root: AstNode): Token | undefined {
  const pending: Child[] = [root]
  for (let child; (child = pending.pop());) {
    if (!isNode(child)) return child
    for (const each of child.children.reverse()) pending.push(each)
  }
  return undefined
}

/** Where the guest's text goes wrong, in the guest's words. */
export function mistakeIn(host: Cursor, { guest, rule }: GuestRule, start: number): Mistake | undefined {
  const reader = Object.assign(openReader(guest(), host.tape.text, { fileName: host.options.fileName, start: rule }), {
    offset: start,
  })
  if (reader.read()) return undefined
  const mistake = reader.mistake()
  return { ...mistake, explanation: explanationOf(reader, mistake) }
}
