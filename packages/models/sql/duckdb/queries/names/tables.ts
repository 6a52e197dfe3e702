import { base, NamedSource, type AstNode } from './$layer.js'

export class TableSource extends base.TableSource {
  $tableAlias(): AstNode | null {
    return this.parent instanceof NamedSource ? this.parent.name : this.alias
  }
}
