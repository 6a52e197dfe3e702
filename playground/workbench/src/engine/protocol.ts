// What the page and its worker say to each other. All of it is plain data.
export interface Problem {
  readonly severity: 'error' | 'warning'
  readonly message: string
  /** With the quoted source, related places and hint. */
  readonly report: string
  readonly layer?: string
  readonly path: string
  readonly start: number
  readonly end: number
}

export type Piece =
  | { readonly kind: 'literal' | 'token' | 'rule'; readonly text: string; readonly layer: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Piece[] }
  | { readonly kind: 'option'; readonly item: Piece }
  | { readonly kind: 'group'; readonly item: Piece; readonly caption: string }
  | { readonly kind: 'repeat'; readonly item: Piece; readonly between?: Piece }
  | { readonly kind: 'note'; readonly text: string }

export interface RuleSketch {
  readonly name: string
  readonly body: Piece
  /** The operands of the layers that it has pieces from. */
  readonly layers: readonly string[]
}

export interface Composed {
  readonly problems: readonly Problem[]
  /** Absent if there is no language. The worker then goes on with the last one. */
  readonly rules?: readonly RuleSketch[]
  readonly milliseconds: number
}

export interface Row {
  readonly depth: number
  readonly kind: 'node' | 'token' | 'missing' | 'skipped'
  /** The field of its parent that holds it. */
  readonly field?: string
  readonly type: string
  /** Only for a token. */
  readonly text?: string
  readonly start: number
  readonly end: number
}

export interface Mistake {
  readonly message: string
  readonly offset: number
  readonly line: number
  readonly column: number
  readonly found: string | null
  /** For the editor's markers. */
  readonly facts: object
}

export interface Analysis {
  readonly errors: readonly Mistake[]
  /** The tree, in source order. */
  readonly rows: readonly Row[]
  readonly isCut: boolean
  readonly result: { readonly kind: 'value' | 'none' | 'thrown'; readonly text: string }
}

export interface Service {
  compose(files: Record<string, string>, equation: string): Promise<Composed>
  analyse(text: string, resultMethod: string): Analysis | undefined
  /** Throws on a text with a mistake. */
  format(text: string, width: number): string | undefined
  tokenize(text: string): { type: string; category: string; start: number; end: number }[]
  complete(text: string, offset: number): { from: number; tokens: { name: string; text?: string }[] }
}

export type Reply = { readonly value: unknown } | { readonly failure: string }

export const EQUATION_PATH = '/workbench.equation'
