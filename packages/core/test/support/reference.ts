// Slow and plain readings of the grammar reference, which share no code with the generator.
import { TOKENS, write } from './random-grammar.js'

/**
 * Grows, for each rule and start, the set of ends until nothing changes. With `isPrefix`, the last position stands for
 * "anything may come after", so reaching it means that some valid input starts with the tokens.
 */
export function derives(grammar, tokens, isPrefix = false) {
  const table = Object.fromEntries(Object.keys(grammar).map((rule) => [rule, [0, ...tokens].map(() => new Set())]))
  const sequence = (items, starts) =>
    items.reduce((from, item) => new Set([...from].flatMap((at) => ends(item, at))), starts)
  function ends(item, at) {
    if (TOKENS.includes(item)) return tokens[at] === item ? [at + 1] : isPrefix && at === tokens.length ? [at] : []
    if (typeof item === 'string') return [...table[item][at]]
    const once = (from) => item.branches.flatMap((branch) => [...sequence(branch, [from])])
    const found = new Set([...(item.kind === '?' || item.kind === '*' ? [at] : []), ...once(at)])
    if (item.kind === '*' || item.kind === '+') for (const from of found) for (const end of once(from)) found.add(end)
    return [...found]
  }
  for (let changed = true; changed;) {
    changed = false
    for (const [rule, alternatives] of Object.entries(grammar))
      table[rule].forEach((known, at) => {
        const { size } = known
        for (const { items } of alternatives) for (const end of sequence(items, [at])) known.add(end)
        changed ||= known.size > size
      })
  }
  return table.A[0].has(tokens.length)
}

/** The index of the first token with which no valid input continues. */
export function errorIndex(grammar, tokens) {
  const index = tokens.findIndex((_, at) => !derives(grammar, tokens.slice(0, at + 1), true))
  return index < 0 ? tokens.length : index
}

/** The first tree that backtracking finds, for a grammar with no left recursion. Gives null if that takes too long. */
export function firstTree(grammar, tokens) {
  let budget = 20_000
  function* sequence([item, ...rest], at, children) {
    if (item === undefined) yield [at, children]
    else for (const [end, more] of single(item, at)) yield* sequence(rest, end, [...children, ...more])
  }
  function* single(item, at) {
    if (budget-- < 0) return
    if (TOKENS.includes(item)) return tokens[at] === item && (yield [at + 1, [item]])
    if (typeof item === 'string') return yield* choose(grammar[item], 0, at, [])
    if (item.kind === 'guard') return !single({ ...item, kind: '' }, at).next().done && (yield [at, []])
    const again = item.kind === '*' || item.kind === '+' ? [{ ...item, kind: '*' }] : []
    for (const branch of item.branches) yield* sequence([...branch, ...again], at, [])
    if (item.kind === '?' || item.kind === '*') yield [at, []]
  }
  function* choose(alternatives, depth, at, children) {
    const groups = new Map()
    const stops = (each) => depth > 0 && each.items.length === depth
    for (const each of [...alternatives.filter((other) => !stops(other)), ...alternatives.filter(stops)]) {
      const item = each.items[depth]
      const key = item === undefined || (!depth && item.kind === 'guard') ? each : write(item)
      groups.set(key, [...(groups.get(key) ?? []), each])
    }
    for (const group of groups.values()) {
      const [{ items, name }] = group
      if (items.length === depth) yield [at, name ? [`(${[name, ...children].join(' ')})`] : children]
      else
        for (const [end, more] of single(items[depth], at)) yield* choose(group, depth + 1, end, [...children, ...more])
    }
  }
  for (const [end, [tree]] of single('A', 0)) if (end === tokens.length) return budget < 0 ? null : tree
  return budget < 0 ? null : undefined
}
