import { explain } from '../explain/explain.js'
import type { Explanation } from '../explain/facts.js'
import { frame } from '../explain/frame.js'
import { forgetLastMatch, lineAndColumn } from '../tree/source.js'
import { EOF } from '../tree/token.js'
import type { Cursor } from './cursor.js'
import type { Mistake } from './mistake.js'
import type { ParseError } from './parse-error.js'
import { bitsFor, idsIn } from './token-sets.js'

export function errorAt(
  cursor: Cursor,
  mistake: Mistake,
  explanation: Explanation = explanationOf(cursor, mistake),
): ParseError {
  const { problem, facts } = explanation
  const details = detailsOf(cursor, mistake, explanation)
  const { fileName, line, column } = details
  const message = `${fileName ? `${fileName}:` : ''}${line}:${column}: ${problem}\n${frame(cursor.tape.text, facts.mark)}`
  forgetLastMatch()
  return new cursor.parts.ParseError(message, details)
}

/** What is wrong, as the language words it. */
export function explanationOf(cursor: Cursor, mistake: Mistake): Explanation {
  const explanation = mistake.explanation ?? explain(cursor, mistake)
  const { problem } = explanation
  // The error that is thrown is another, because its stack holds the message that it was made with.
  const { describe, ParseError } = cursor.parts
  const described = describe?.(
    cursor,
    () => new ParseError(problem, detailsOf(cursor, mistake, explanation)),
    explanation.blamed ?? mistake.token,
    mistake,
    problem,
  )
  return { ...explanation, problem: described ?? problem }
}

function detailsOf(
  { tape, options: { fileName } }: Cursor,
  mistake: Mistake,
  { facts, blamed }: Explanation,
): Omit<ParseError, keyof SyntaxError> {
  const [token, ids] = blamed ? [blamed, []] : [mistake.token, mistake.expected]
  const [line, column] = lineAndColumn(tape, token.start)
  const expected = idsIn(bitsFor(token.$types, ids)).map((id) => token.$types[id][0])
  return { offset: token.start, line, column, found: token.$id === EOF ? null : token.text, expected, fileName, facts }
}
