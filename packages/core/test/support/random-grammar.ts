// Small grammars as plain data, which the reference implementations read and `layersOf` writes as Bali.
// An item is a token ('a'), a rule ('A'), or { kind, branches }.
export const LETTERS = ['a', 'b', 'c']
export const TOKENS = [...LETTERS, '(', ')']

export function randomGrammar(random, { guards = false, negations = false, levels = false, brackets = false } = {}) {
  const names = ['A', 'B', 'C', 'D'].slice(0, 1 + random.below(4))
  const bracketed = (items) => (brackets && random.chance(30) ? ['(', ...items, ')'] : items)
  const sequence = (depth, least) => bracketed(random.several(least, 3 - depth, () => item(depth)))
  function item(depth) {
    if (depth > 1 || random.chance(75)) return random.pick(random.chance(55) ? LETTERS : names)
    const kind = random.pick(['?', '?', '*', '+', '', ...(guards ? ['guard', 'guard'] : [])])
    const isNegated = negations && kind === 'guard' && random.chance(60)
    return { kind, isNegated: isNegated || undefined, branches: random.several(1, 2, () => sequence(depth + 1, 1)) }
  }
  let classes = 0
  function alternative(rule) {
    const layer = random.below(3)
    if (random.chance(12)) return { layer, items: [random.pick(names)] }
    const operator = random.pick([
      [rule, random.pick(LETTERS), rule],
      [random.pick(LETTERS), rule],
      [rule, ...sequence(0, 1)],
    ])
    const isOperator = levels && random.chance(40)
    const level = isOperator && random.chance(80) ? `${random.pick(['%left', '%right'])} ${random.below(3)}` : ''
    return {
      layer,
      level,
      name: `N${classes++}`,
      items: isOperator ? operator : sequence(0, random.chance(15) ? 0 : 1),
    }
  }
  // In composed order: later layers first.
  const alternativesOf = (rule) => {
    const all = random.several(1, 4, () => alternative(rule)).sort((a, b) => b.layer - a.layer)
    return all.filter(
      (each, at) => each.name || !all.slice(0, at).some((other) => !other.name && other.items[0] === each.items[0]),
    )
  }
  return Object.fromEntries(names.map((rule) => [rule, alternativesOf(rule)]))
}

export function write(item) {
  if (Array.isArray(item)) return item.map(write).join(' ') || 'EMPTY'
  if (typeof item === 'string') return TOKENS.includes(item) ? `"${item}"` : item
  if (item.kind === 'call' || item.kind === 'named') return item.text
  if (item.kind === 'anyorder') return `%anyorder(${item.rule})`
  const group = `(${item.branches.map(write).join(' | ')})`
  return item.kind === 'guard' ? `${item.isNegated ? '!' : ''}LOOKAHEAD${group}` : group + item.kind
}

export function layersOf(grammar) {
  return [0, 1, 2].map((layer) => {
    const rules = Object.entries(grammar).flatMap(([rule, alternatives]) => {
      const own = alternatives.filter((each) => each.layer === layer)
      const texts = own.map(({ items, name, level }) => write(items) + (name ? ` :: ${name} ${level}` : ''))
      return own.length ? `${rule} : ${texts.join(' | ')} ;` : []
    })
    return [layer ? '' : '%start A ;', ...rules].join('\n')
  })
}

/** Mostly sentences of the grammar and near misses, since random tokens mostly fail at once. */
export function randomInput(random, grammar, longest = 9) {
  let budget = 5 * longest
  function derive(item) {
    if (budget-- < 0 || item.kind === 'guard') return []
    if (TOKENS.includes(item)) return [item]
    if (typeof item === 'string') return random.pick(grammar[item]).items.flatMap(derive)
    const times = { '': 1, '?': random.below(2), '*': random.below(3), '+': 1 + random.below(2) }[item.kind]
    return random.several(times, times, () => random.pick(item.branches).flatMap(derive)).flat()
  }
  const tokens = random.chance(15) ? random.several(0, 5, () => random.pick(LETTERS)) : derive('A').slice(0, longest)
  if (random.chance(35))
    tokens.splice(random.below(tokens.length + 1), random.below(2), ...random.several(0, 1, () => random.pick(TOKENS)))
  return tokens
}
