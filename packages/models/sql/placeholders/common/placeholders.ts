import type { Site } from '../../shared/site.js'
import { base, AstNode, type Token } from './$layer.js'

/** A place where a value, a name or some text is to be filled in. */
export interface Placeholder {
  /** Without its marks: `id` for `:id`, and `1` for `$1`. A plain `?` or `%s` has none. */
  name?: string
  start: number
  end: number
}

/** How placeholders are written. These are the engines' own, and each layer adds its way. */
export class PlaceholderRules {
  /** The placeholders in a token. */
  within(token: Token): Placeholder[] {
    return token.type === 'PARAMETER' || token.type === '"?"' ? this.whole(token, token.text.slice(1)) : []
  }

  /** For a token that is one placeholder. */
  whole({ start, end }: Token, name: string): Placeholder[] {
    return [name ? { name, start, end } : { start, end }]
  }
}

/** A long chain of operators is a deep tree, so this does not recurse. */
function placeholdersOf(root: AstNode): Placeholder[] {
  const rules = new PlaceholderRules()
  const found: Placeholder[] = []
  const pending = [root]
  for (let node; (node = pending.pop());) {
    // In PostgreSQL, a question mark may be an operator.
    const { operator, symbol } = node as { operator?: unknown; symbol?: unknown }
    for (const child of node.children) {
      if (child instanceof AstNode) pending.push(child)
      else if (child !== operator && child !== symbol && !child.missing) found.push(...rules.within(child))
    }
  }
  return found.sort((a, b) => a.start - b.start)
}

export abstract class Statement extends base.Statement {
  /** Its placeholders, in order. */
  placeholders(): Placeholder[] {
    return placeholdersOf(this)
  }
}

export abstract class LineCommand extends base.LineCommand {
  /** Its placeholders, in order. */
  placeholders(): Placeholder[] {
    return placeholdersOf(this)
  }
}

export class Script extends base.Script {
  /** The placeholders of all its statements, in order. */
  placeholders(): Placeholder[] {
    return placeholdersOf(this)
  }
}

export class Parser extends base.Parser {
  /** Where a run of operator characters in PostgreSQL or DuckDB is to end, if a placeholder touches it as in `a=?`. */
  operatorEndAtPlaceholder({ end }: Site): number {
    return end
  }
}
