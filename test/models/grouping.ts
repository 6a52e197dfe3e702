// Whether we group a statement as its engine does: then parentheses around each of our groups change nothing in the engine's tree.

/** The text with parentheses around each operator, join and set operation. */
export function bracketed(language, node): string {
  if (!node.children) return node.text
  const { Expr, Join, CommaJoin, Compound } = language
  const text = node.children.map((child) => bracketed(language, child)).join(' ')
  const isOperator = node instanceof Expr && [node.children[0], node.children.at(-1)].some((end) => end instanceof Expr)
  const isJoin = node instanceof Join && !(node.operator instanceof CommaJoin)
  // `(a).b` selects a field, where `a.b` names a table's column, so these stay as they are.
  return (isOperator && node.type !== 'Selection') || isJoin || node instanceof Compound ? `(${text})` : text
}

/** Gives our grouping if it is not the engine's. */
export async function misgrouping(language, oracle, statement: string): Promise<string | undefined> {
  const grouped = bracketed(language, language.default.parse(statement))
  if ((await oracle.tree(grouped)) !== (await oracle.tree(statement))) return `${statement}  --  ${grouped}`
}
