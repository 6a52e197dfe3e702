import type { AstNode } from '../tree/node.js'
import type { Token } from '../tree/token.js'
import type { Cursor } from './cursor.js'

/** After `fail`, a parser that had guessed may enter the same rule again. */
export type TraceEvent =
  | { readonly kind: 'enter' | 'exit' | 'fail'; readonly rule: string; readonly offset: number; readonly depth: number }
  | { readonly kind: 'token'; readonly token: Token; readonly offset: number; readonly depth: number }

export class Tracer {
  #depth = 0
  readonly #report: ((event: TraceEvent) => void) | undefined

  constructor(report?: (event: TraceEvent) => void) {
    this.#report = report
  }

  enter(rule: string, next: Token): void {
    const depth = this.#depth++
    this.#report?.({ kind: 'enter', rule, offset: next.start, depth })
  }

  leave(kind: 'exit' | 'fail', rule: string, next: Token): void {
    const depth = --this.#depth
    this.#report?.({ kind, rule, offset: kind === 'exit' ? next.$from : next.start, depth })
  }

  token(token: Token): void {
    this.#report?.({ kind: 'token', token, offset: token.start, depth: this.#depth })
  }

  rule(rule: string, cursor: Cursor, read: () => AstNode): AstNode {
    let node: AstNode | undefined
    this.enter(rule, cursor.token)
    try {
      return (node = read())
    } finally {
      this.leave(node ? 'exit' : 'fail', rule, cursor.token)
    }
  }
}
