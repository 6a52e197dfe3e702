// Slow and plain readings of the grammar reference, which share no code with the generator.
import { TOKENS, write } from './random-grammar.js'

/**
 * Grows, for each rule and start, the set of ends until nothing changes. With `isPrefix`, the last position stands for
 * "anything may come after", so reaching it means that some valid input starts with the tokens.
 */
export function derives(grammar, tokens, isPrefix = false) {
  const table = Object.fromEntries(Object.keys(grammar).map((rule) => [rule, [0, ...tokens].map(() => new Set())]))
  function sequence(items, from) {
    for (const item of items) {
      const next = new Set()
      for (const at of from) for (const end of ends(item, at)) next.add(end)
      from = next
    }
    return from
  }
  function ends(item, at) {
    if (TOKENS.includes(item)) return tokens[at] === item ? [at + 1] : isPrefix && at === tokens.length ? [at] : []
    if (typeof item === 'string') return table[item][at]
    const once = (from) => item.branches.flatMap((branch) => [...sequence(branch, [from])])
    if (item.kind === 'guard') return once(at).length ? [at] : []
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

/**
 * The first tree that backtracking finds, or `undefined`. Left recursion must be direct, and an operand the very last
 * item. Gives null if that takes too long.
 */
export function firstTree(grammar, tokens) {
  const read = (item, at) => TOKENS.includes(item) && (tokens[at] === item ? [[at + 1, [item]]] : [])
  const { matches, isSpent } = backtracker(grammar, read)
  for (const [end, [tree]] of matches('A', 0)) if (end === tokens.length) return isSpent() ? null : tree
  return isSpent() ? null : undefined
}

/** `read` gives the end and the children of an item that is neither a rule nor a group, if it matches at a place. */
export function backtracker(grammar, read) {
  let budget = 20_000
  let openGuards = 0
  function* sequence([item, ...rest], at, children) {
    if (item === undefined) yield [at, children]
    else for (const [end, more] of single(item, at)) yield* sequence(rest, end, [...children, ...more])
  }
  function* single(item, at) {
    if (budget-- < 0) return
    const leaf = read(item, at, openGuards > 0)
    if (leaf) return yield* leaf
    if (typeof item === 'string') return yield* expression(item, at, -Infinity)
    if (item.kind === 'guard') {
      openGuards++
      const { done } = single({ ...item, kind: '' }, at).next()
      openGuards--
      return done === Boolean(item.isNegated) && (yield [at, []])
    }
    if (item.kind === 'anyorder') return yield* anyOrder(item.rule, at, [])
    const again = item.kind === '*' || item.kind === '+' ? [{ ...item, kind: '*' }] : []
    for (const branch of item.branches) yield* sequence([...branch, ...again], at, [])
    if (item.kind === '?' || item.kind === '*') yield [at, []]
  }

  function* anyOrder(rule, at, trees) {
    const classOf = (tree) => /\w+/.exec(tree)![0]
    const used = trees.map(classOf)
    for (const [end, more] of budget-- < 0 ? [] : expression(rule, at, -Infinity, used))
      if (!used.includes(classOf(more[0]))) yield* anyOrder(rule, end, [...trees, ...more])
    yield [at, trees]
  }

  /** Gives an end, the tree, and the level from which no operator may follow. */
  function* expression(rule, at, minimum, used = []) {
    const all = formsOf(grammar, rule)
    // A production that an %anyorder has had is not tried, unless it could grow into another.
    const forms = all.some(({ grows }) => grows) ? all : all.filter(({ name }) => !used.includes(name))
    function* grow([end, left, ceiling]) {
      const allowed = forms.filter(({ grows, rank }) => grows && minimum <= rank && rank < ceiling)
      for (const grown of choose(allowed, 1, end, left, Infinity)) yield* grow(grown)
      yield [end, left, ceiling]
    }
    for (const seed of choose(
      forms.filter(({ grows }) => !grows),
      0,
      at,
      [],
      Infinity,
    ))
      yield* grow(seed)
  }

  function* choose(forms, depth, at, children, ceiling) {
    const groups = new Map()
    const stops = (each) => depth > 0 && each.items.length === depth
    const operandOf = (each) => (depth === each.items.length - 1 ? each.operand : undefined)
    for (const each of [...forms.filter((other) => !stops(other)), ...forms.filter(stops)]) {
      const item = each.items[depth]
      const isAlone = item === undefined || (!depth && ['guard', 'call'].includes(item.kind))
      const key = isAlone ? each : `${each.grows && each.rank} ${write(item)} ${Object.values(operandOf(each) ?? {})}`
      groups.set(key, [...(groups.get(key) ?? []), each])
    }
    for (const group of groups.values()) {
      const [{ items, name }] = group
      const operand = operandOf(group[0])
      if (items.length === depth) yield [at, name ? [`(${[name, ...children].join(' ')})`] : children, ceiling]
      else if (operand && budget-- >= 0)
        for (const [end, more, inner] of expression(items[depth], at, operand.minimum))
          yield* choose(group, depth + 1, end, [...children, ...more], Math.min(inner, operand.ceiling))
      else
        for (const [end, more] of single(items[depth], at))
          yield* choose(group, depth + 1, end, [...children, ...more], Infinity)
    }
  }
  return { matches: single, isSpent: () => budget < 0 }
}

/** A rule's alternatives, with the levels that the grammar reference gives them. */
function formsOf(grammar, rule) {
  const isRecursive = grammar[rule].some(({ items }) => items[0] === rule)
  const hasOperands = isRecursive && grammar[rule].some(({ items }) => items.length > 1 && items.at(-1) === rule)
  return grammar[rule].map((each) => {
    const { items, level } = each
    const [grows, isOperand] = [items[0] === rule, hasOperands && items.at(-1) === rule]
    const [form = '%left', written] = level ? level.split(' ') : []
    const rank = !hasOperands ? 0 : written ? Number(written) : isOperand ? 0 : 1000
    const bound = { minimum: form === '%right' ? rank : rank + 1, ceiling: form === '%left' ? rank + 1 : rank }
    const operand = grows || written ? bound : { minimum: -Infinity, ceiling: -Infinity }
    return { ...each, grows, rank, operand: isOperand ? operand : undefined }
  })
}
