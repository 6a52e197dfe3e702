import { base, type AstNode, type CommonTable, type With } from './$layer.js'

export class TableRules extends base.TableRules {
  override isSeenThroughout(_clause: With): boolean {
    return false
  }

  override recursivePartOf(table: CommonTable): AstNode | undefined {
    return (table.parent!.parent as With).recursive ? table : undefined
  }
}
