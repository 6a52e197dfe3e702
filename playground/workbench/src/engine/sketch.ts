// Turns the composed rules into what their diagrams show.
import type { Composition } from 'aheadjs/core'
import type { Piece, RuleSketch } from './protocol.js'

type Grammar = NonNullable<Composition['grammar']>
type Rule = NonNullable<ReturnType<Grammar['rules']['get']>>
type Expansion = Rule['productions'][number]['body']

/** A larger diagram is of no use to a reader, and slow to draw. */
const MOST_SYMBOLS = 400

export function sketchRules({ grammar }: Composition): RuleSketch[] {
  return [...grammar!.rules.values()].map((rule) => sketchRule(grammar!, rule))
}

function sketchRule(grammar: Grammar, rule: Rule): RuleSketch {
  const layers = new Set<string>()
  let symbols = 0

  function layerOf({ span }: Pick<Rule, 'span'>): string {
    const layer = span.file.path.slice(1, span.file.path.lastIndexOf('/'))
    layers.add(layer)
    return layer
  }

  function sketchAll<Item>(items: readonly Item[], sketchOne: (item: Item) => Piece): Piece[] {
    const pieces: Piece[] = []
    for (const item of items) {
      if (symbols >= MOST_SYMBOLS) return [...pieces, { kind: 'note', text: `${items.length - pieces.length} more…` }]
      pieces.push(sketchOne(item))
    }
    return pieces
  }

  function sketch(expansion: Expansion): Piece {
    switch (expansion.kind) {
      case 'sequence':
        return { kind: 'sequence', items: foldLists(sketchAll(expansion.items, sketch)) }
      case 'choice':
        return { kind: 'choice', items: sketchAll(expansion.items, sketch) }
      case 'option':
        return expansion.rounds?.least ? sketch(expansion.item) : { kind: 'option', item: sketch(expansion.item) }
      case 'guard':
        return { kind: 'group', item: sketch(expansion.item), caption: expansion.isNegated ? 'not ahead' : 'lookahead' }
      case 'when':
      case 'unless':
      case 'then':
        layerOf(expansion)
        return { kind: 'note', text: `%${expansion.kind}(${expansion.name.text})` }
      case 'repeat': {
        const { least, most } = expansion.rounds ?? { least: expansion.min, most: Infinity }
        const item = sketch(expansion.item)
        if (most === 0) return { kind: 'group', item, caption: 'dropped' }
        const rounds: Piece = most > 1 ? { kind: 'repeat', item } : item
        const piece: Piece = least ? rounds : { kind: 'option', item: rounds }
        return expansion.isAnyOrder ? { kind: 'group', item: piece, caption: 'each once, in any order' } : piece
      }
      default: {
        symbols++
        const text = 'text' in expansion ? expansion.text : 'EOF'
        const kind = expansion.kind === 'literal' ? 'literal' : grammar.rules.has(text) ? 'rule' : 'token'
        const item: Piece = { kind, text, layer: layerOf(expansion) }
        const caption = expansion.kind !== 'eof' && narrowingOf(expansion)
        return caption ? { kind: 'group', item, caption } : item
      }
    }
  }

  layerOf(rule)
  const items = sketchAll(rule.productions, ({ body, name, precedence }): Piece => {
    const level = precedence ? ` %${precedence.associativity} ${precedence.level}` : ''
    const text = `${name && name.text !== rule.name ? name.text : ''}${level}`.trim()
    return text ? { kind: 'sequence', items: [sketch(body), { kind: 'note', text }] } : sketch(body)
  })
  const body: Piece = items.length ? { kind: 'choice', items } : { kind: 'note', text: 'no alternatives yet' }
  return { name: rule.name, body, layers: [...layers] }
}

function narrowingOf({ isDropped, isSingle }: Expansion & { text: string }): string | undefined {
  return isDropped ? 'dropped' : isSingle ? 'one item' : undefined
}

/** Draws `X ("," X)*` as one loop. */
function foldLists(pieces: readonly Piece[]): Piece[] {
  const folded: Piece[] = []
  for (const piece of pieces) {
    const round = piece.kind === 'option' && piece.item.kind === 'repeat' && !piece.item.between && piece.item.item
    const [between, item, ...rest] = round && round.kind === 'sequence' ? round.items : []
    const isList = item && !rest.length && JSON.stringify(item) === JSON.stringify(folded.at(-1))
    if (isList) folded[folded.length - 1] = { kind: 'repeat', item, between }
    else folded.push(piece)
  }
  return folded
}
