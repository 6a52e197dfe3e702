// A part that stands after one which it should come before, as WHERE does after ORDER BY.
import type { Parts } from '../parse/cursor.js'
import { isInEncoded } from '../parse/token-sets.js'
import { endOf, fromOf, kindOf, startOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { previous } from './earlier.js'
import type { ErrorFacts, Spot } from './facts.js'
import type { Change, Piece, Scene } from './scene.js'
import { isSoft } from './reserved.js'
import { vocabularyOf } from './vocabulary.js'

const LONGEST_PART = 500
/** How many places are tried for each question. */
const MOST_PLACES = 8
const MOST_WORDS = 3

export function misplacedPart(scene: Scene): ErrorFacts['order'] {
  const { parts, mistake } = scene
  const { token: found } = mistake
  const later =
    vocabularyOf(parts).words[found.$id] &&
    parts.wording.wordsAfter.find(([, starts]) => starts.includes(found.$id))?.[0]
  if (!later) return undefined
  const before = piecesBefore(scene)
  const fitsAt = ({ start }: Piece): boolean | undefined => scene.isCuredBy([start, found.start, ''])
  const rival = before
    .filter(({ $id }) => isInEncoded(later, $id))
    .slice(0, MOST_PLACES)
    .find(fitsAt)
  // A soft keyword with nothing after it could be moved as a name.
  const end = rival && !(rival === before[0] && isSoft(parts, rival.$id)) && endOfMoved(scene, rival)
  if (!end) return undefined
  // A word that may also stand inside the other part has no one place.
  if (
    before
      .slice(0, before.indexOf(rival))
      .slice(-MOST_PLACES)
      .some((piece) => fitsAt(piece) !== false)
  )
    return undefined
  return {
    part: phraseAt(scene, found.start, end.start, [rival.start, found.start, '']),
    before: phraseAt(scene, rival.start, found.start, [rival.start, rival.start, '']),
  }
}

/** 1 for a token that opens a bracket, and -1 for one that closes it. */
function depthChange({ wording }: Parts, id: number): number {
  for (const [openers, closers] of wording.pairs) {
    if (openers.includes(id)) return 1
    if (closers.includes(id)) return -1
  }
  return 0
}

/** The tokens at the mistake's own depth, nearest first, back to a semicolon or to another of its type. */
function piecesBefore({ cursor: { tape }, parts, mistake }: Scene): Piece[] {
  const pieces: Piece[] = []
  for (let at = mistake.index, depth = 0, left = LONGEST_PART; left-- && (at = previous(tape, at)) >= 0;) {
    const $id = kindOf(tape, at)
    if ((depth -= depthChange(parts, $id)) < 0) break
    if (depth) continue
    if ($id === mistake.token.$id || parts.types[$id][2] === ';') break
    pieces.push({ $id, $from: fromOf(tape, at), start: startOf(tape, at), end: endOf(tape, at) })
  }
  return pieces
}

/** The token after the misplaced part, if the text parses with that moved. It ends with its statement, or at a keyword. */
function endOfMoved(scene: Scene, rival: Piece): Piece | undefined {
  const { parts, text } = scene
  const { token: found } = scene.mistake
  const { words } = vocabularyOf(parts)
  const ends: Piece[] = []
  let depth = 0
  for (const piece of scene.tokensFrom(found.end, LONGEST_PART)) {
    const { $id } = piece
    if (!depth && words[$id]) ends.push(piece)
    depth += depthChange(parts, $id)
    if (depth >= 0 && $id !== EOF && parts.types[$id][2] !== ';') continue
    ends.unshift(piece)
    break
  }
  const passed = (found.leading || ' ') + text.slice(rival.start, found.$from)
  return ends
    .slice(0, MOST_PLACES)
    .find((end) => scene.fitsAfter([rival.start, end.$from, text.slice(found.start, end.$from) + passed], end))
}

/** A keyword with those after it that it cannot do without, as in `ORDER BY`. It fits once the change is made. */
function phraseAt(scene: Scene, start: number, limit: number, change: Change): Spot {
  const { words } = vocabularyOf(scene.parts)
  const pieces = scene.tokensFrom(start, MOST_WORDS)
  let { end } = pieces[0]
  for (const next of pieces.slice(1)) {
    const expected = words[next.$id] && next.start < limit ? scene.expectedAfter(change, end) : []
    if (!expected.length || !expected.every((id) => words[id])) break
    end = next.end
  }
  return scene.spot(start, end)
}
