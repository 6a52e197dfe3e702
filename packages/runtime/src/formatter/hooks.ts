import type { AstNode, Child } from '../tree/node.js'

export interface FormatOptions<Rule = string> {
  /** The columns that a line should fit in. The default is 80. */
  readonly width?: number | undefined
  /** A count of spaces, or a tab. The default is 2. */
  readonly indent?: number | '\t' | undefined
  /** The columns that a tab of indentation takes. The default is 4. */
  readonly tabWidth?: number | undefined
  /** It acts only where the language ignores case, and not on a keyword that is used as a name. */
  readonly keywordCase?: 'upper' | 'lower' | 'preserve' | undefined
  /** Only the items that these offsets touch are formatted. */
  readonly range?: { readonly start: number; readonly end: number } | undefined
  /** The rule that the whole text must match. */
  readonly start?: Rule | undefined
  /** Named in errors. */
  readonly fileName?: string | undefined
}

/** What stands between two tokens, in the words of `%layout`. */
export type Gap = 'tight' | 'space' | 'soft' | 'line' | 'fill' | 'break' | 'blank' | 'keep'

/** A layer refines this for what `%layout` cannot say. One is made for each text. */
export class Formatter {
  declare readonly options: FormatOptions

  constructor(options: FormatOptions) {
    this.options = options
  }

  /** The gap between two children of a node. `proposed` comes from the hints, or else from the default layout. */
  gapBetween(_left: Child, _right: Child, proposed: Gap, _parent: AstNode): Gap {
    return proposed
  }

  /** Whether a node's text stays as it is. */
  isVerbatim(_node: AstNode, proposed: boolean): boolean {
    return proposed
  }
}
