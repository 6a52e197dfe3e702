import type { Statement } from '../read/syntax.js'
import type { GrammarLayer } from './grammar.js'

/** The statements of one kind in all layers, in order. */
export function statementsOf<Kind extends Statement['kind']>(
  layers: readonly GrammarLayer[],
  kind: Kind,
): (Statement & { kind: Kind })[] {
  return layers
    .flatMap(({ grammars }) => grammars.flatMap(({ statements }) => statements))
    .filter((statement): statement is Statement & { kind: Kind } => statement.kind === kind)
}
