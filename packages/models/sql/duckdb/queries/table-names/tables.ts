import { stringValue } from '../../../postgres/lexical/strings/values.js'
import { isWord } from '../../../shared/table-usage/claims.js'
import { base, Compound, NestedQuery, Select, WithQuery, type AstNode, type CommonTable } from './$layer.js'

/** What is inside a query's brackets and past its WITH. */
function bodyOf(query: AstNode | null): AstNode | null {
  for (;;) {
    if (query instanceof WithQuery) query = query.select
    else if (query instanceof Select) query = query.body
    else if (query instanceof NestedQuery) query = query.query
    else return query
  }
}

export class TableRules extends base.TableRules {
  /** Any string may name a table. */
  override nameOf(text: string): string {
    return /^(e?'|\$(?!\{)[^$]*\$)/i.test(text) ? stringValue(text) : super.nameOf(text)
  }

  override recursivePartOf(table: CommonTable): AstNode | undefined {
    const body = super.recursivePartOf(table) && bodyOf(table.query)
    if (!(body instanceof Compound) || ('byName' in body && body.byName)) return undefined
    return isWord(body.operator, 'union') ? body.right : undefined
  }
}
