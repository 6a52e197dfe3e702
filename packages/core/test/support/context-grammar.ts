// Random grammars with on-demand tokens, tests, state and an embedded language, and texts for them.
import { DEMANDS } from './context-reference.js'
import { LETTERS, TOKENS } from './random-grammar.js'

const TESTS = ['adjacent', 'newline', 'isOdd', 'isKept'].flatMap((name) => [`%when(${name})`, `%unless(${name})`])
const CALLS = [...TESTS, '%then(flip)', '%then(keep)']

/** A rule calls an earlier one only after a token, so the reference meets no left recursion. */
export function grammarWithContext(random, { hasContext, hasGuest }) {
  const names = ['A', 'B', 'C'].slice(0, 1 + random.below(3))
  let classes = 0
  function itemOf(rule, depth, isFirst) {
    const callable = isFirst ? names.slice(names.indexOf(rule) + 1) : names
    const roll = random.below(100)
    if (roll < 15 && hasContext) return { kind: 'named', text: random.pick(Object.keys(DEMANDS)) }
    if (roll < 30 && hasContext) return { kind: 'call', text: random.pick(CALLS) }
    if (roll < 40 && hasGuest) return { kind: 'named', text: 'Guest.A' }
    if (roll < 44 && hasContext && callable.length) return { kind: 'anyorder', rule: random.pick(callable) }
    if (roll < 58 && callable.length) return random.pick(callable)
    if (roll < 80 || depth > 1) return random.pick(random.chance(80) ? LETTERS : TOKENS)
    const kind = random.pick(['?', '?', '*', '+', 'guard', 'guard'])
    return { kind, isNegated: kind === 'guard' && random.chance(60), branches: [sequenceOf(rule, depth + 1, isFirst)] }
  }
  function sequenceOf(rule, depth, isFirst) {
    return random.several(1, 4 - depth, () => {
      const item = itemOf(rule, depth, isFirst)
      isFirst &&= !TOKENS.includes(item)
      return item
    })
  }
  const alternativeOf = (rule) => ({ layer: 0, level: '', name: `N${classes++}`, items: sequenceOf(rule, 0, true) })
  return Object.fromEntries(names.map((rule) => [rule, random.several(1, 3, () => alternativeOf(rule))]))
}

/** `gaps` are what may stand before each token. */
export function textFor(random, grammar, guest, gaps = ['', '', ' ', ' ', '\n', '#']) {
  let budget = 30
  function derive(item, within) {
    if (budget-- < 0 || item.kind === 'guard' || item.kind === 'call') return []
    if (TOKENS.includes(item)) return [item]
    if (item.kind === 'named') return item.text in DEMANDS ? [DEMANDS[item.text].sample] : derive('A', guest)
    if (item.kind === 'anyorder') return random.several(0, 3, () => derive(item.rule, within)).flat()
    const items =
      typeof item === 'string'
        ? [random.pick(within[item]).items]
        : random.several(item.kind === '+' ? 1 : 0, item.kind === '?' ? 1 : 2, () => item.branches[0])
    return items.flat().flatMap((each) => derive(each, within))
  }
  const pieces = derive('A', grammar).slice(0, 10)
  if (random.chance(20)) pieces.splice(random.below(pieces.length + 1), random.below(2), random.pick(TOKENS))
  return pieces.map((piece) => random.pick(gaps) + piece).join('')
}
