// The ways to put a newcomer somewhere: as it is, in brackets, with its lines moved, or as what its text is there.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { clone, cloneToken } from './clone.js'
import type { Site } from './excerpt.js'
import { type Holder, holderIn } from './holders.js'
import { equal } from './inspect.js'
import { remember, tentatively } from './journal.js'
import { closeLine, hasEmptyTokens, reindent, stepsFor } from './lines.js'
import { contains, describe, rootOf } from './newcomer.js'
import { type Place, findPlace, passSkipped, setParent, substitute } from './places.js'
import { type Loose, surround } from './put-in.js'
import { readingsAt } from './reparse.js'
import { seamAfter, seamBefore, takeTrivia, tokensIn } from './seams.js'
import { takeOut, whyNeeded } from './take-out.js'
import { type Way, check, refuse } from './transact.js'

export interface Placing {
  readonly tool: string
  readonly offered: Child
  readonly parent: AstNode
  /** The child that it takes the place of, or stands beside. */
  readonly peer: Child | undefined
  readonly isPeerLeaving?: boolean
  /** Whether the place takes a child, and if so each way to put it there. `isForced` leaves that to the parser. */
  putters(child: Child, isForced?: boolean): ((loose: Loose) => Site)[]
  /** What may hold it if it does not fit by itself. */
  holders(): Iterable<Holder | undefined>
}

/** Whether the newcomer's last line gets a line end, and whether its peer's does. */
const CLOSINGS = [
  [false, false],
  [true, false],
  [false, true],
  [true, true],
]

function wayOf(placing: Placing, put: (loose: Loose) => Site, adapt = (loose: Loose): Loose => loose): Way {
  return () => {
    const [loose, source] = release(placing)
    return [put(adapt(loose)), ...(source ? [source] : [])]
  }
}

export function* allWays(placing: Placing, isWhole: boolean): Generator<Way> {
  yield* waysToPlace(placing)
  yield* waysToReread(placing, isWhole)
}

/** The ways that keep the newcomer's classes. */
export function* waysToPlace(placing: Placing): Generator<Way> {
  const { offered, parent, peer } = placing
  const putters = placing.putters(offered)
  const moved = function* (): Generator<Way> {
    for (const step of putters.length ? stepsFor(offered) : [])
      for (const [closesOwn, closesPeer] of CLOSINGS)
        for (const put of putters)
          yield () => {
            if (closesPeer && !(peer && closeLine(parent, peer))) return undefined
            const sites = wayOf(placing, put, (loose) => asLines(loose, closesOwn))()!
            reindent(sites[0].parent, sites[0].child!, step)
            return sites
          }
  }
  const isIndented = hasEmptyTokens(offered)
  if (isIndented) yield* moved()
  for (const put of putters) yield wayOf(placing, put)
  for (const holder of placing.holders())
    for (const put of holder ? placing.putters(holder.root) : [])
      yield wayOf(placing, put, (loose) => hold(holder!, loose))
  if (!isIndented) yield* moved()
}

/** The last resort: the same text, as the parser reads it in the place. There a keyword may be a name, or a name a column. */
export function* waysToReread(placing: Placing, isWhole: boolean): Generator<Way> {
  const { offered } = placing
  const isTried = placing.putters(offered).length > 0
  for (const putCopy of placing.putters(offered, true)) {
    let readings: Child[] = []
    tentatively(() => {
      readings = readingsAt(putCopy({ child: bareCopyOf(offered), before: '', after: '' }), isWhole)
      return false
    })
    for (const reading of readings.filter((each) => !isTried || !equal(each, offered)))
      for (const put of placing.putters(reading, true)) {
        const child = bareCopyOf(reading)
        const holder = isNode(child) && isNode(offered) && holderIn(child, offered, child.start)
        yield wayOf(placing, put, (loose) => (holder ? hold(holder, loose) : { ...loose, child }))
      }
  }
}

/** Without the trivia around it. */
function bareCopyOf(child: Child): Child {
  const copy = clone(child)
  takeTrivia(seamBefore(null, copy))
  if (isNode(copy)) dropEnd(copy)
  else delete copy.skipped
  return copy
}

/** The place sets the indentation. */
function asLines({ child, before, after }: Loose, closes: boolean): Loose {
  const isClosed = closes && closeLine(null, child, after.trimEnd())
  if (isNode(child)) dropEnd(child)
  return { child, before: before.trimStart(), after: isClosed ? '' : after }
}

function dropEnd(node: AstNode): void {
  remember(node, '$end')
  delete node.$end
}

function hold({ root, hole }: Holder, loose: Loose): Loose {
  exchange(hole, { child: loose.child, before: '', after: '' })
  return { ...loose, child: root }
}

/** Puts a child that is in no tree in another's place, after the same trivia. */
export function exchange({ parent, child }: Place, loose: Loose, fields?: readonly string[]): Site {
  const front = takeTrivia(seamBefore(parent, child))
  const rear = takeTrivia(seamAfter(parent, child))
  passSkipped(parent, child, loose.child)
  substitute(findPlace(parent, child)!, loose.child, fields)
  setParent(child, null)
  setParent(loose.child, parent)
  surround(parent, loose, front, rear)
  return { parent, child: loose.child, isNew: true, isAlike: haveSameTypes(child, loose.child) }
}

function haveSameTypes(a: Child, b: Child): boolean {
  const others = tokensIn(b, -1)
  for (const { $id } of tokensIn(a, -1)) if (others.next().value?.$id !== $id) return false
  return others.next().done === true
}

/** Frees a node from where it is. Within one tree it moves; any other tree keeps a clone in its place. */
function release({ tool, offered, parent, peer, isPeerLeaving }: Placing): [Loose, Site?] {
  if (!isNode(offered)) {
    const { leading } = offered
    const token = cloneToken(offered)
    delete token.skipped
    takeTrivia({ left: undefined, holders: [token] })
    // The trivia before a token from `tokenize` is some other token.
    return [{ child: token, before: leading.trim() ? '' : leading, after: '' }]
  }

  let source: Site | undefined
  if (offered.parent) {
    const place =
      findPlace(offered.parent, offered) ?? refuse(tool, `${describe(offered)} has no place in ${offered.parent.type}`)
    const isLeaving = isPeerLeaving && isNode(peer!) && contains(peer, offered)
    if (!isLeaving && rootOf(offered) === rootOf(parent)) {
      const reason = whyNeeded(place)
      check(tool, reason && `${reason}; use a clone of it`)
      source = takeOut(place)
    } else {
      const copy = clone(offered)
      passSkipped(place.parent, offered, copy)
      substitute(place, copy)
      setParent(copy, place.parent)
      setParent(offered, null)
    }
  }
  const before = takeTrivia(seamBefore(null, offered))
  const after = takeTrivia(seamAfter(null, offered))
  dropEnd(offered)
  return [{ child: offered, before, after }, source]
}
