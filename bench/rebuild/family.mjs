// A family of statement languages: one base layer, and feature layers that each add syntax and behaviour.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const layerCount = 30
export const equationCount = 20

const base = {
  'grammar.b': `TOKEN : { <NUMBER: (<DIGIT>)+> | <STRING: "'" (~["'"])* "'"> }
Program : (Statement)* ;
Statement : name=IDENTIFIER "=" value=Expr ";" :: Assign | Block ;
Block : "{" (body=Statement)* "}" :: Braces ;
Arguments : Expr ("," Expr)* ;
Expr
  : left=Expr "+" right=Expr :: Sum %left 10
  | callee=Expr "(" [Arguments] ")" :: Call
  | "(" inner=Expr ")" :: Group
  | NUMBER :: Number_ | STRING :: Text | IDENTIFIER :: Name
  ;
`,
  'cost.ts': `import { base } from './$layer.js'
export class AstNode extends base.AstNode {
  cost(): number {
    let total = 1000
    for (const child of this.children) if (child instanceof AstNode) total += child.cost()
    return total
  }
}
`,
}

const feature = (n) => ({
  'grammar.b': `require Statement, Expr, Block, Arguments ;
Statement
  : "loop${n}" [count=Expr] body=Block [Clauses${n}] :: Loop${n}
  | "define${n}" name=IDENTIFIER "(" [Fields${n}] ")" Block :: Define${n}
  ;
Clauses${n} : (Clause${n})+ ;
Clause${n} : "when${n}" Expr Block :: When${n} | "finally${n}" Block :: Finally${n} ;
Fields${n} : Field${n} ("," Field${n})* ;
Field${n} : name=IDENTIFIER [":" initial=Expr] :: Slot${n} ;
Expr
  : left=Expr "op${n}" right=Expr :: Binary${n} %left ${20 + n}
  | "make${n}" "[" [Arguments] "]" :: Make${n}
  ;
`,
  'cost.ts': `import { base } from './$layer.js'
import { weight } from './weight.js'
${['Loop', 'Define', 'When', 'Binary', 'Make']
  .map(
    (name) => `export class ${name}${n} extends base.${name}${n} {
  override cost(): number {
    return super.cost() * weight + 1000
  }
}`,
  )
  .join('\n')}
`,
  'weight.ts': 'export const weight: number = 1000\n',
})

/** Each equation has a different 15 of the features, and every one has the first. */
function layersOf(equation) {
  const others = Array.from({ length: 14 }, (_, index) => 2 + ((equation * 3 + index) % (layerCount - 2)))
  return [0, 1, ...others.sort((a, b) => a - b)]
}

export function writeFamily(root) {
  const files = { 'package.json': '{ "type": "module" }', 'main.js': '' }
  for (let n = 0; n < layerCount; n++)
    for (const [name, text] of Object.entries(n ? feature(n) : base)) files[`layers/l${n}/${name}`] = text
  for (let n = 0; n < equationCount; n++) {
    files[`e${n}.equation`] = layersOf(n)
      .map((layer) => `layers/l${layer}\n`)
      .join('')
    files['main.js'] += `export { default as e${n} } from './e${n}.equation'\n`
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
}

const renumber = (text) => text.replace(/\d{4}/, (number) => String(Number(number) + 1))

/** Each edit gives a text that no cache has seen. Layer 1 is in all 20 equations, which is the worst case. */
export const edits = {
  refinement: ['layers/l1/cost.ts', renumber],
  helper: ['layers/l1/weight.ts', renumber],
  'equation line': ['e0.equation', (text, round) => `${text}layers/l${layerCount - 1 - round}\n`],
  'grammar in 20': ['layers/l1/grammar.b', (text) => text.replace('"make1', '"make1x')],
}
