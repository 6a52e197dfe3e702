// Which patterns match only what cannot be seen.
import { piecesOf, referencesOf } from '../read/patterns.js'
import type { Pattern, SetMember } from '../read/syntax.js'
import { reachable } from '../support/graph.js'

type Range = readonly [first: number, last: number]

const LAST_CODE_POINT = 0x10ffff
/** Format characters are the zero-width spaces, the marks of direction and the byte-order mark. */
const BLANK = /^[\p{White_Space}\p{Cf}]*$/u
const BLANK_OR_CONTROL = /^[\p{White_Space}\p{Cf}\p{Cc}]*$/u
const BLANK_PROPERTY = /(?:^|=)(?:Z[slp]?|Cf|Format|\w*Separator|\w*space)$/i
const CONTROL_PROPERTY = /(?:^|=)(?:Cc|Control|cntrl)$/

/** A control character is blank only in trivia: a token that is one has a meaning. */
export function isBlank(pattern: Pattern, named: ReadonlyMap<string, Pattern>, isTrivia: boolean): boolean {
  const blank = isTrivia ? BLANK_OR_CONTROL : BLANK

  function isBlankMember(member: SetMember): boolean {
    if ('property' in member)
      return (
        !member.negated &&
        (BLANK_PROPERTY.test(member.property) || (isTrivia && CONTROL_PROPERTY.test(member.property)))
      )
    // <EOF> is a code below zero.
    for (let code = Math.max(member[0], 0); code <= member[1]; code++)
      if (!blank.test(String.fromCodePoint(code))) return false
    return true
  }

  function isBlankPiece(piece: Pattern): boolean {
    if (piece.kind === 'text') return blank.test(piece.text)
    if (piece.kind === 'reference') return named.has(piece.name.text)
    return piece.kind !== 'set' || (piece.negated ? gapsBetween(piece.members) : piece.members).every(isBlankMember)
  }

  const usedBy = (each: Pattern): Pattern[] => referencesOf(each).flatMap((name) => named.get(name) ?? [])
  return [...reachable([pattern], usedBy)].every((each) => piecesOf(each).every(isBlankPiece))
}

/** What none of the ranges holds. */
function gapsBetween(members: readonly SetMember[]): Range[] {
  const ranges = members.filter((member): member is Range => !('property' in member)).sort(([a], [b]) => a - b)
  const gaps: Range[] = []
  let next = 0
  for (const [first, last] of ranges) {
    gaps.push([next, first - 1])
    next = Math.max(next, last + 1)
  }
  return [...gaps, [next, LAST_CODE_POINT]]
}
