import grammar from './json.ohm'

export function parse(text) {
  const match = grammar.match(text)
  if (match.failed()) throw new SyntaxError(match.shortMessage)
  return match
}
