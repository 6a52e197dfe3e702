import { base, type AstNode, type Expr, type Token } from './$layer.js'
import { wordsOf } from './nodes.js'

/** Other spellings, which mean the same in every dialect that has them. */
const USUAL = new Map([
  ['==', '='],
  ['!=', '<>'],
  ['mod', '%'],
  ['**', '^'],
  ['rlike', 'regexp'],
  ['isnull', 'is null'],
  ['notnull', 'is not null'],
])
const NOT_ITS_NAME = ['(', ')', 'escape']

export abstract class Operator extends base.Operator {
  /** In lower case and in its usual spelling, such as `<>`, `not like` or `is distinct from`. */
  operatorName(): string {
    const words = wordsOf(this).filter((word) => !NOT_ITS_NAME.includes(word))
    return words.map((word) => USUAL.get(word) ?? word).join(' ')
  }
}

export abstract class Binary extends base.Binary {
  abstract readonly left: AstNode
  /** Only the path after MySQL's `->` is a token. */
  abstract readonly right: AstNode | Token
}

export abstract class Unary extends base.Unary {
  abstract readonly operand: Expr
}

export abstract class PatternMatch extends base.PatternMatch {
  declare readonly operand: Expr
  declare readonly pattern: Expr
  declare readonly escape: Expr | null

  get left(): AstNode {
    return this.operand
  }

  get right(): AstNode {
    return this.pattern
  }
}

export class And extends base.And {
  override operatorName(): string {
    return 'and'
  }
}

export class Or extends base.Or {
  override operatorName(): string {
    return 'or'
  }
}

export class Not extends base.Not {
  override operatorName(): string {
    return 'not'
  }
}

export class Between extends base.Between {
  override operatorName(): string {
    return super.operatorName().replace(/ and$/, '')
  }
}

export class In extends base.In {
  get left(): AstNode {
    return this.operand
  }

  get right(): AstNode {
    return this.set
  }
}
