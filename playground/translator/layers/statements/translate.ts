import type { Code } from 'aheadjs/vite'
import { type Program, base } from './$layer.js'

/** The plugin calls this. The module's default export runs the program, and returns what it showed. */
export function translate(tree: Program, code: Code): void {
  tree.translate(code)
  code.prepend('export default function run() { const variables = new Map(), shown = [];\n')
  code.append('\nreturn shown }\n')
  code.append('function unset(name) { throw new ReferenceError(`${name} has not been set`) }\n')
}

/** Text that no class rewrites is JavaScript already: operators, brackets and comments. */
export class AstNode extends base.AstNode {
  translate(code: Code): void {
    for (const child of this.children) if (child instanceof AstNode) child.translate(code)
  }
}

export class Assign extends base.Assign {
  override translate(code: Code): void {
    code.update(this.start, this.value.start, `variables.set('${this.name.text}', `)
    code.update(this.end - 1, this.end, ');')
    super.translate(code)
  }
}

export class Show extends base.Show {
  override translate(code: Code): void {
    code.update(this.start, this.value.start, 'shown.push(')
    code.update(this.end - 1, this.end, ');')
    super.translate(code)
  }
}

export class Literal extends base.Literal {
  override translate(code: Code): void {
    // JavaScript refuses leading zeros.
    code.update(this.start, this.end, String(Number(this.text)))
  }
}

export class Variable extends base.Variable {
  override translate(code: Code): void {
    code.update(this.start, this.end, `(variables.get('${this.text}') ?? unset('${this.text}'))`)
  }
}
