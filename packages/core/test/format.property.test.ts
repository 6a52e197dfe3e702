// The formatter's guarantees, on random grammars with random hints.
import { expect, test } from 'vitest'
import { attempt, compile, compileWith } from './support/compile.js'
import { grammarWithContext, textFor } from './support/context-grammar.js'
import { METHODS, TOKEN_DECLARATIONS } from './support/context-reference.js'
import { layersOf } from './support/random-grammar.js'
import { caseCount, createRandom } from './support/random.js'

const GAPS = ['tight', 'space', 'soft', 'line', 'fill', 'break', 'blank']
const COMMENTS = [' /* a */ ', '/*b*/', ' // c\n', '\n// d\n', '\n\n/* e */\n\n', '\n/* f */ ', ' /* g\nh */ ']
const MARKS = [',', ';', '.', ':', '+', '-', '--', '=', '<', '>', '!', '/', '*', 'if', 'end'].map((each) => `"${each}"`)

function hintsFor(random, grammar, verbs) {
  const productions = [...grammar.matchAll(/[:|] ([^:|\n]*(?:"[:|]"[^:|\n]*)*):: (N\d+)/g)]
  return random
    .several(0, 4, () => {
      const [, body, name] = random.pick(productions) ?? []
      const part = random.chance(60) ? (random.pick(body?.match(/(?<!LOOKAHEAD.*)"[^" ]+"/g) ?? ['']) ?? '') : ''
      const gap = `${random.pick(GAPS)} ${random.pick(['before', 'after', 'around', 'between'])}`
      return name ? `%layout ${name} : ${random.chance(70) ? gap : random.pick(verbs)} ${part} ;` : ''
    })
    .join('\n')
}

/** Punctuation that the default layout has rules for, in brackets, lists and operators. */
function plainGrammar(random) {
  const rules = ['A', 'B', 'C']
  let classes = 0
  const operand = () => random.pick([...rules, 'IDENTIFIER', 'IDENTIFIER'])
  const forms = [
    () => [random.pick(MARKS), operand()],
    () => ['IDENTIFIER', random.pick(MARKS), operand()],
    () => ['IDENTIFIER', random.pick(MARKS)],
    () => [random.pick(MARKS), { rounds: [operand(), random.pick(MARKS)] }, '"end"'],
    () => {
      const [open, close] = random.pick(['()', '[]', '{}'])
      const item = operand()
      return [
        `"${open}"`,
        item,
        { rounds: random.chance(60) ? [random.pick(['","', '";"']), item] : [item] },
        `"${close}"`,
      ]
    },
    (rule) => [rule, random.pick(MARKS), rule],
  ]
  const bodies = Object.fromEntries(
    rules.map((rule) => [rule, [['IDENTIFIER'], ...random.several(1, 4, () => random.pick(forms)(rule))]]),
  )
  const write = (item) => (item.rounds ? `( ${item.rounds.join(' ')} )*` : item)
  const alternative = (rule, body) =>
    `${body.map(write).join(' ')} :: N${classes++}${body[0] === rule ? ` %left ${random.below(3)}` : ''}`
  const text = rules.map((rule) => `${rule} : ${bodies[rule].map((body) => alternative(rule, body)).join('\n | ')} ;`)
  function derive(item, depth) {
    if (item.rounds) return random.several(0, 3, () => item.rounds.flatMap((each) => derive(each, depth))).flat()
    if (item === 'IDENTIFIER') return [random.pick(['x', 'name', 'a_longer_name'])]
    if (item[0] === '"') return [item.slice(1, -1)]
    return (depth > 3 ? bodies[item][0] : random.pick(bodies[item])).flatMap((each) => derive(each, depth + 1))
  }
  const hasItems = random.chance(50)
  return {
    text: `${hasItems ? 'Top : ( A )* ;\n' : ''}${text.join('\n')}\n`,
    sentence: () => random.several(1, hasItems ? 3 : 1, () => derive('A', 0)).flat(),
  }
}

/** Each comment, and whether it ends its line and has its line to itself. */
function commentsOf(language, text) {
  return language
    .tokenize(text)
    .filter(({ category }) => category === 'comment')
    .map((token) => {
      const own = token.text.replace(/\n$/, '')
      const ends = /^[ \t]*(\n|$)/.test(text.slice(token.start + own.length))
      return { own, ends, isAlone: ends && /(^|\n)[ \t]*$/.test(text.slice(0, token.start)) }
    })
}

function expectSafe(language, text, options, about) {
  const once = language.format(text, options)
  about += `\n${JSON.stringify(text)} at ${options.width} gives\n${JSON.stringify(once)}`
  expect(attempt(language, once), about).toBe(attempt(language, text))
  const [before, after] = [text, once].map((each) => commentsOf(language, each))
  expect(
    after.map(({ own, ends, isAlone }, at) => ({
      own,
      ends: ends && before[at]?.ends,
      isAlone: isAlone && before[at]?.isAlone,
    })),
    about,
  ).toEqual(before)
  expect(language.format(once, options), about).toBe(once)
  return once
}

test('with comments in any gap, the tree and the comments stay, the result settles, and the old layout has no say', () => {
  const random = createRandom()
  const counts = { all: 0, changed: 0, broken: 0 }
  while (counts.all < caseCount(600)) {
    const { text: grammar, sentence } = plainGrammar(random)
    const hints = hintsFor(random, grammar, ['indent', 'merge'])
    const { language } = compile(grammar, hints)
    for (let each = 0; language && each < 15; each++) {
      const tokens = sentence().slice(0, 200)
      const spaced = (gaps) => tokens.map((token) => random.pick(gaps) + token).join('')
      if (typeof attempt(language, tokens.join(' ')) !== 'string') continue
      const options = { width: random.pick([8, 20, 40]) }
      const once = expectSafe(language, tokens.join(' '), options, grammar + hints)
      expect(language.format(spaced([' ', '\n', '\t  ']), options), grammar + hints).toBe(once)
      const commented = spaced(random.chance(30) ? COMMENTS : [' ', ' ', ' ', '\n', '\n\n', random.pick(COMMENTS)])
      const whole = commented + random.pick(['', ...COMMENTS])
      if (typeof attempt(language, whole) === 'string') expectSafe(language, whole, options, grammar + hints)
      counts.all++
      counts.changed += Number(once.trim() !== tokens.join(' '))
      counts.broken += Number(once.trim().includes('\n'))
    }
  }
  expect(Math.min(counts.changed, counts.broken) / counts.all).toBeGreaterThan(0.3)
})

test.each([
  ['on-demand tokens, adjacent and newline', false],
  ['an embedded language', true],
])('with %s, no hint changes the tree, and the result settles', (_, hasGuest) => {
  const random = createRandom()
  const counts = { all: 0, changed: 0 }
  while (counts.all < caseCount(200)) {
    const guest = grammarWithContext(random, { hasContext: random.chance(30), hasGuest: false })
    const grammar = grammarWithContext(random, { hasContext: !hasGuest || random.chance(50), hasGuest })
    const [inner, outer] = [guest, grammar]
      .map((each) => layersOf(each)[0])
      .map((text) => `${text}\n${hintsFor(random, text, ['indent', 'merge', 'verbatim'])}`)
    const { language: embedded } = hasGuest ? compile(TOKEN_DECLARATIONS + inner) : {}
    if (hasGuest && !embedded) continue
    const { language } = compileWith(embedded, `${TOKEN_DECLARATIONS} %embed "guest" as Guest ; ${outer}`)
    if (!language) continue
    for (const { Parser } of hasGuest ? [language, embedded] : [language]) Object.assign(Parser.prototype, METHODS)
    for (let each = 0; each < 20; each++) {
      const text = textFor(random, grammar, guest, ['', '', ' ', '  ', '\n', '#', ' # ', '#\n', '\n#\n'])
      if (typeof attempt(language, text) !== 'string') continue
      const about = `${outer}\n${hasGuest ? `guest: ${inner}` : ''}`
      counts.changed += Number(expectSafe(language, text, { width: random.pick([3, 40]) }, about) !== text)
      counts.all++
    }
  }
  expect(counts.changed / counts.all).toBeGreaterThan(0.8)
})
