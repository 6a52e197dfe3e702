declare module '*.b' {
  const language: Parameters<typeof import('aheadjs/codemirror').languageSupport>[0]['default']
  export default language
}

declare module '@prantlf/railroad-diagrams/lib/index.mjs' {
  export interface Piece {
    readonly attrs: Record<string, string>
    readonly width: number
  }
  const railroad: {
    Diagram(piece: Piece): { format(padding: number): { toSVG(): SVGSVGElement } }
    Terminal(text: string): Piece
    NonTerminal(text: string, options?: { href?: string }): Piece
    Comment(text: string): Piece
    Skip(): Piece
    Sequence(...pieces: Piece[]): Piece
    Stack(...pieces: Piece[]): Piece
    Choice(straight: number, ...pieces: Piece[]): Piece
    Optional(piece: Piece): Piece
    OneOrMore(piece: Piece, between?: Piece): Piece
    Group(piece: Piece, label: string): Piece
  }
  export default railroad
  export const Options: {
    INTERNAL_ALIGNMENT: string
    CHAR_WIDTH: number
    COMMENT_CHAR_WIDTH: number
    AR: number
    VS: number
  }
}
