import { expect, test } from 'vitest'
import { attempt, compile, languageOf } from './support/compile.js'
import { TOKENS, layersOf, randomGrammar, randomInput } from './support/random-grammar.js'
import { caseCount, createRandom } from './support/random.js'
import { derives, errorIndex, firstTree } from './support/reference.js'

const INPUTS_FOR_A_GRAMMAR = 10
const FAIR_REFUSALS = ['empty-loop', 'no-base-case', 'hidden-left-recursion', 'empty-recursion']

function forRandomCases(usual, options, check, accepts = (_grammar, _compiled) => true) {
  const random = createRandom()
  for (let count = 0; count < caseCount(usual);) {
    const grammar = randomGrammar(random, options)
    const layers = layersOf(grammar)
    const { language, compiled, diagnostics } = compile(...layers)
    for (const { code, severity } of diagnostics)
      if (severity === 'error') expect(FAIR_REFUSALS, layers.join('\n--\n')).toContain(code)
    if (!language || !accepts(grammar, compiled)) continue
    for (let each = 0; each < INPUTS_FOR_A_GRAMMAR; each++, count++) {
      const tokens = randomInput(random, grammar)
      check({
        grammar,
        language,
        tokens,
        text: tokens.join(' '),
        about: `${layers.join('\n--\n')}\ninput: ${tokens.join(' ')}\n`,
      })
    }
  }
}

function expectWellFormed(node, text, about) {
  expect(text.slice(node.start, node.end), about).toBe(node.text)
  for (const child of node.children.filter(({ children }) => children)) {
    expect([child.parent === node, child.start >= node.start, child.end <= node.end], about).toEqual([true, true, true])
    expectWellFormed(child, text, about)
  }
}

test('a parser accepts what its grammar derives, and fails at the first token that cannot be', () => {
  forRandomCases(3000, { levels: true }, ({ grammar, language, tokens, text, about }) => {
    const result = attempt(language, text)
    if (derives(grammar, tokens)) {
      expect(result, about).toBeTypeOf('string')
      return expectWellFormed(language.parse(text), text, about)
    }
    const index = errorIndex(grammar, tokens)
    expect(result, about).toBe(Math.min(2 * index, text.length))

    const before = tokens.slice(0, index)
    const expected = TOKENS.filter((token) => derives(grammar, [...before, token], true)).map((token) => `"${token}"`)
    if (derives(grammar, before)) expected.push('EOF')
    const { tree, errors } = language.recover(text)
    expect([tree.print(), errors[0].offset, errors[0].expected.toSorted()], about).toEqual([text, result, expected])
    expect(() => language.parse(text), about).toThrow(expect.objectContaining({ message: errors[0].message }))
  })
})

test('of several trees, a parser gives the one that takes the earliest choice', () => {
  // The reference does not see through brackets that only group, or know that two spellings of a group are alike.
  const startsPlainly = ({ items }) => items.every((item) => item.kind !== '' && (item.branches?.length ?? 1) === 1)
  const isComparable = (grammar, { network }) =>
    network.rules.every(({ stages }) => !stages.length) &&
    Object.values(grammar).every((alternatives) => alternatives.filter((each) => !startsPlainly(each)).length < 2) &&
    !JSON.stringify(grammar).match(/"kind":"","branches":\[\[[^\]]*\]\]|"kind":"","branches":\[\["(\w)"\],\["\1"\]/)
  const check = ({ grammar, language, tokens, text, about }) => {
    const tree = firstTree(grammar, tokens)
    const result = attempt(language, text)
    if (tree !== null) expect(typeof result === 'string' ? result : undefined, about).toBe(tree)
  }
  forRandomCases(3000, { guards: true }, check, isComparable)
})

test('operators group as precedence climbing groups them', () => {
  const random = createRandom()
  for (let count = 0; count < caseCount(2000);) {
    const levelForms = random.several(4, 4, () => random.pick(['left', 'right', 'nonassoc']))
    const operators = [...'+-*^!?~&'].map((text, at) => ({
      text,
      name: `Op${at}`,
      level: random.below(4),
      form: ['in', 'in', 'post', 'pre'][at >> 1],
    }))
    const isIndirect = random.chance(50)
    const layers = operators.map(({ text, name, level, form }) => {
      const body = `${form === 'pre' ? '' : 'E'} "${text}" ${form === 'post' ? '' : 'E'} :: ${name} %${levelForms[level]} ${level}`
      return isIndirect ? `E : R${name} ; R${name} : ${body} ;` : `E : ${body} ;`
    })
    const language = languageOf('E : "x" :: X ;', ...layers)
    const some = (form, most) =>
      random.several(0, most, () => random.pick(operators.filter((each) => each.form === form)).text)
    const operand = () => [...some('pre', 1), 'x', ...some('post', 1)]

    for (let each = 0; each < 20; each++, count++) {
      const tokens = [...operand(), ...random.several(0, 4, () => [random.pick([...'+-*^']), ...operand()]).flat()]
      expect(attempt(language, tokens.join('')), `${layers.join('\n')}\n${tokens.join('')}`).toBe(
        climb(tokens, operators, levelForms),
      )
    }
  }
})

/** The tree, or the index of the operator that a non-associative one refuses. */
function climb(tokens, operators, levelForms) {
  let at = 0
  let refusedAt
  const next = () => operators.find(({ text }) => text === tokens[at])
  function operandOf({ level }) {
    const operand = expression(level + Number(levelForms[level] !== 'right'))
    if (levelForms[level] === 'nonassoc' && next()?.level === level) refusedAt ??= at
    return operand
  }
  function expression(minimum) {
    const prefix = next()
    at++
    let left = prefix ? `(${prefix.name} ${prefix.text} ${operandOf(prefix)})` : '(X x)'
    for (let operator; (operator = next())?.level >= minimum;) {
      at++
      left = `(${operator.name} ${left} ${operator.text}${operator.form === 'in' ? ` ${operandOf(operator)}` : ''})`
    }
    return left
  }
  const tree = expression(0)
  return refusedAt ?? tree
}
