// Errors, recovery and completion are held to the parser, in both directions, on grammars with guards.
import { expect, test } from 'vitest'
import { attempt, compile } from './support/compile.js'
import { TOKENS, layersOf, randomGrammar, randomInput } from './support/random-grammar.js'
import { caseCount, createRandom } from './support/random.js'

const INPUTS_FOR_A_GRAMMAR = 10

function forGuardedCases(usual, check) {
  const random = createRandom()
  const counts: Record<string, number> = {}
  for (let count = 0; count < caseCount(usual);) {
    const grammar = randomGrammar(random, { guards: true, negations: true, levels: random.chance(30), brackets: true })
    const layers = layersOf(grammar)
    if (!layers.some((layer) => layer.includes('LOOKAHEAD'))) continue
    const { language } = compile(...layers)
    for (let each = 0; language && each < INPUTS_FOR_A_GRAMMAR; each++, count++) {
      const tokens = randomInput(random, grammar, 12)
      const kind = check(language, tokens, `${layers.join('\n--\n')}\ninput: ${tokens.join(' ')}\n`, {
        random,
        grammar,
      })
      counts[kind] = (counts[kind] ?? 0) + 1 / caseCount(usual)
    }
  }
  return counts
}

const textOf = (tokens) => tokens.map((token) => `${token} `).join('')

/** Whether the parser gets past all of the tokens. */
function getsPast(language, tokens) {
  const result = attempt(language, textOf(tokens))
  return typeof result === 'string' || result === textOf(tokens).length
}

const takenAfter = (language, tokens) =>
  TOKENS.filter((token) => getsPast(language, [...tokens, token])).map((token) => `"${token}"`)

test('an error expects just the tokens that the parser would get past', () => {
  const shares = forGuardedCases(600, (language, tokens, about) => {
    const offset = attempt(language, textOf(tokens))
    if (typeof offset === 'string') return 'accepted'
    const before = tokens.slice(0, offset / 2)
    const end = typeof attempt(language, textOf(before)) === 'string' ? ['EOF'] : []
    const [{ expected }] = language.recover(textOf(tokens)).errors
    expect(expected.toSorted(), about).toEqual([...takenAfter(language, before), ...end].sort())
    return 'rejected'
  })
  expect(shares.rejected).toBeGreaterThan(0.3)
})

test('completion offers just the tokens that the parser would get past', () => {
  const shares = forGuardedCases(600, (language, tokens, about, { random }) => {
    const before = tokens.slice(0, random.below(tokens.length + 1))
    if (!getsPast(language, before)) return 'refused'
    const offered = language.complete(textOf(tokens), textOf(before).length).tokens.map(({ name }) => name)
    expect(offered.sort(), `${about}after: ${before}`).toEqual(takenAfter(language, before).sort())
    return 'compared'
  })
  expect(shares.compared).toBeGreaterThan(0.5)
})

function hasCallInGuard(items, isInGuard = false) {
  return items.some((item) =>
    typeof item === 'string'
      ? isInGuard && !TOKENS.includes(item)
      : hasCallInGuard(item.items ?? item.branches.flat(), isInGuard || item.kind === 'guard'),
  )
}

const leavesOf = (node) => (node.children ? node.children.flatMap(leavesOf) : [node])
const kept = (node) =>
  node.children
    ? `(${[node.type, ...node.children.filter(({ skipped }) => !skipped).map(kept)].join(' ')})`
    : node.text || node.type.slice(1, -1)

test("a recovered tree is the parser's tree of the mended text", () => {
  const shares = forGuardedCases(600, (language, tokens, about, { grammar }) => {
    const text = textOf(tokens)
    const { tree, errors } = language.recover(text)
    expect(tree.print(), about).toBe(text)
    expect(errors[0]?.offset ?? 'string', about).toBe(
      errors.length ? attempt(language, text) : typeof attempt(language, text),
    )
    if (!errors.length) return 'valid'

    const mended = leavesOf(tree).filter(({ skipped }) => !skipped)
    const result = attempt(language, textOf(mended.map(kept)))
    // Guards can leave a text, or a whole grammar, with no way to end. Too many inside one another are waived.
    if (typeof result === 'number') {
      if (hasCallInGuard(Object.values(grammar).flat())) return 'forced'
      const firstForced = mended.findLastIndex(({ missing }) => !missing) + 1
      expect(result / 2, about).toBeGreaterThanOrEqual(firstForced)
      return 'forced'
    }
    expect(kept(tree), about).toBe(result)
    return 'mended'
  })
  expect(shares.mended).toBeGreaterThan(3 * shares.forced)
})
