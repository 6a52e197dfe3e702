/** A grammar, a syntax extension, and three semantic layers that do not know each other. */
export const family = {
  'equations/full.equation': 'dsl/expr dsl/evaluate dsl/show dsl/simplify dsl/negate',
  'equations/show.equation': 'dsl/expr dsl/show',
  'equations/reversed.equation': 'dsl/expr dsl/simplify dsl/evaluate',
  'dsl/expr/grammar.b': `
    TOKEN : { <INTEGER: (<DIGIT>)+> }
    Expr : left=Expr "+" right=Expr :: Add %left 10 | INTEGER :: Num | name=IDENTIFIER "(" [Args] ")" :: Call ;
    Args : Expr ("," Expr)* ;`,
  'dsl/evaluate/evaluate.ts': `
    import { base } from './$layer.js'
    import type { Scope } from './scope.js'
    export abstract class Expr extends base.Expr { abstract evaluate(scope: Scope): number }
    export class Add extends base.Add {
      evaluate(scope: Scope) { return this.left.evaluate(scope) + this.right.evaluate(scope) }
    }
    export class Num extends base.Num { evaluate() { return Number(this.INTEGER.text) } }
    export class Call extends base.Call {
      evaluate(scope: Scope) { return scope.call(this.name.text, [...(this.Args ?? [])].map((arg) => arg.evaluate(scope))) }
    }`,
  'dsl/evaluate/scope.ts': `
    export class Scope {
      #calls = 0
      call(name: string, args: number[]) { return name.length + args.length + this.#calls++ }
    }`,
  'dsl/show/show.ts': `
    import { base } from './$layer.js'
    export interface Style { spaced: boolean }
    export class AstNode extends base.AstNode { show(style?: Style) { return style?.spaced ? \` \${this.text} \` : this.text } }
    export class AstList extends base.AstList { get size() { return this.items.length } }
    export const styles = { wide: { spaced: true } }`,
  'dsl/simplify/simplify.ts': `
    import { base } from './$layer.js'
    export abstract class Expr extends base.Expr { simplify(): Expr { return this } }
    export class Num extends base.Num { #seen = false; copy() { this.#seen = !this.#seen; return new Num() } }
    export class Add extends base.Add { override simplify() { return this.left.simplify() } }`,
  'dsl/negate/grammar.b': 'Expr : "-" operand=Expr :: Neg %right 30 ;',
  'dsl/negate/negate.ts': `
    import { base } from './$layer.js'
    import type { Scope } from '../evaluate/scope.js'
    export class Neg extends base.Neg {
      evaluate(scope: Scope) { return -this.operand.simplify().evaluate(scope) }
      override show() { return \`-\${super.show()}\` }
    }`,
}
