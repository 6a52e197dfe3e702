export const grammar = `
TOKEN : { <INTEGER: (<DIGIT>)+> }
Actions : (Action)+ ;
Action : INTEGER :: Push | "+" :: Plus | "let" name=IDENTIFIER :: Let ;
`

export const base = "import { base } from './$layer.js'\n"

/** An equation over the grammar and one layer for each folder in `files`, in order. */
export function withLayers(files: Record<string, string>, rules = grammar) {
  const layers = new Set(Object.keys(files).map((path) => path.split('/')[0]))
  return { 'a.equation': ['grammar', ...layers].join(' '), 'grammar/a.b': rules, ...files }
}
