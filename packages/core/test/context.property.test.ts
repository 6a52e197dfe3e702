import { expect, test } from 'vitest'
import { attempt, compile, compileWith } from './support/compile.js'
import { grammarWithContext, textFor } from './support/context-grammar.js'
import { METHODS, TOKEN_DECLARATIONS, firstTreeInContext } from './support/context-reference.js'
import { LETTERS, TOKENS, layersOf, write } from './support/random-grammar.js'
import { caseCount, createRandom } from './support/random.js'

const FAIR_REFUSALS = ['empty-loop', 'no-base-case', 'hidden-left-recursion']

function expectWellFormed(node, text, about) {
  expect(text.slice(node.start, node.end), about).toBe(node.text)
  for (const child of node.children.filter(({ children }) => children)) {
    expect([child.parent === node, child.start >= node.start, child.end <= node.end], about).toEqual([true, true, true])
    expectWellFormed(child, text, about)
  }
}

test.each([
  ['on-demand tokens, tests, state and %anyorder', false],
  ['an embedded language', true],
])('with %s, a parser gives the first tree that backtracking finds', (_, hasGuest) => {
  const random = createRandom()
  const counts = { all: 0, compared: 0, accepted: 0 }
  while (counts.all < caseCount(2000)) {
    const guest = grammarWithContext(random, { hasContext: random.chance(30), hasGuest: false })
    const grammar = grammarWithContext(random, { hasContext: !hasGuest || random.chance(50), hasGuest })
    const [inner, outer] = [guest, grammar].map((each) => layersOf(each)[0])
    const { language: embedded, diagnostics: ofGuest } = compile(TOKEN_DECLARATIONS + inner)
    if (hasGuest && (!embedded || ofGuest.length)) continue
    const { language, diagnostics } = compileWith(embedded, `${TOKEN_DECLARATIONS} %embed "guest" as Guest ; ${outer}`)
    for (const { code, severity } of diagnostics) if (severity === 'error') expect(FAIR_REFUSALS, outer).toContain(code)
    // The generator drops a production that another repeats, and says so.
    if (!language || diagnostics.some(({ code }) => code === 'unreachable-alternative')) continue
    for (const { Parser } of hasGuest ? [language, embedded] : [language]) Object.assign(Parser.prototype, METHODS)

    for (let each = 0; each < 10; each++, counts.all++) {
      const text = textFor(random, grammar, guest)
      const about = `${outer}\n${hasGuest ? `guest: ${inner}\n` : ''}${JSON.stringify(text)}`
      const tree = firstTreeInContext(grammar, guest, text)
      if (tree === null) continue
      const result = attempt(language, text)
      expect(typeof result === 'string' ? result : undefined, about).toBe(tree)
      counts.compared++
      counts.accepted += Number(Boolean(tree))
      if (tree) expectWellFormed(language.parse(text), text, about)

      const recovered = language.recover(text)
      expect(() => recovered.tree, about).not.toThrow()
      const { errors, tree: mended } = recovered
      expect([errors[0]?.offset, mended.print()], about).toEqual([tree ? undefined : result, text])
      expect(
        language
          .tokenize(text)
          .map((token) => token.text)
          .join(''),
        about,
      ).toBe(text)
      expect(language.complete(text, random.below(text.length + 1)).from, about).toBeLessThanOrEqual(text.length)
    }
  }
  expect(counts.compared / counts.all).toBeGreaterThan(0.95)
  expect(counts.accepted / counts.all).toBeGreaterThan(0.25)
})

test('insertions give the production that would be written whole, in any order of their layers', () => {
  const random = createRandom()
  for (let count = 0; count < caseCount(100); count++) {
    const parts = random
      .several(2, 5, (at) => `p${at}=${write(random.pick(LETTERS))}`)
      .map((part) => (random.chance(40) ? `[ ${part} ]` : part))
    const sides = parts.flatMap((_, at) =>
      ['before', 'after']
        .filter(() => random.chance(40))
        .map((side) => ({ at, side, body: `[ ${side}${at}=${write(random.pick(TOKENS))} ]` })),
    )
    const beside = (at, side) => sides.find((each) => each.at === at && each.side === side)?.body ?? ''
    const whole = compile(
      `A : ${parts.map((part, at) => `${beside(at, 'before')} ${part} ${beside(at, 'after')}`).join(' ')} :: N ;`,
    ).language
    const layers = sides
      .map(({ at, side, body }) => `%extend N ${side} p${at} : ${body} ;`)
      .toSorted(() => random.below(3) - 1)
    const layered = compile(`A : ${parts.join(' ')} :: N ;`, ...layers).language
    for (let each = 0; each < 10; each++) {
      const text = random.several(1, 5, () => random.pick(LETTERS)).join(' ')
      const fieldsIn = (language) => JSON.stringify(language.recover(text).tree)
      expect(fieldsIn(layered), `${parts}\n${layers.join('\n')}\n${text}`).toBe(fieldsIn(whole))
    }
  }
})
