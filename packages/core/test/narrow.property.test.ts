// `%narrow`, against a reference that lists every reading of the production as written, and strikes out those that a
// narrowing forbids.
import { expect, test } from 'vitest'
import { printGrammar } from '../src/print/print-grammar.js'
import { attempt, compile, languageOf, searchingOnly } from './support/compile.js'
import { caseCount, createRandom } from './support/random.js'

const LETTERS = ['a', 'b', 'c', 'd']
const LONGEST = 6
const INPUTS_FOR_A_GRAMMAR = 12
const FAIR_REFUSALS = ['cannot-narrow', 'contradictory-narrowing']
const LIST = 'List : "x" ( "," "x" )* ;'

/** An item is a part, or { kind, branches }. Each part has a label of its own, and knows the groups around it. */
function randomProduction(random) {
  const parts = []
  function part(around, kind) {
    parts.push({ kind, label: `p${parts.length}`, letter: random.pick(LETTERS), around })
    return parts.at(-1)
  }
  function item(around) {
    if (around.length > 1 || random.chance(around.length ? 70 : 25))
      return part(around, random.pick(['token', 'token', 'token', 'token', 'separated', 'list']))
    const group = { kind: random.pick(['?', '?', '?', '??', '*', '+', '']), branches: [] }
    const sequence = () => {
      // What repeats must not be empty.
      const first = part([group, ...around], 'token')
      return [first, ...random.several(0, 1, () => item([group, ...around]))]
    }
    group.branches = random.several(group.kind ? 1 : 2, 2, sequence)
    return group
  }
  return { items: random.several(2, 4, () => item([])), parts }
}

function write(item) {
  if (Array.isArray(item)) return item.map(write).join(' ')
  if (item.branches) return `( ${item.branches.map(write).join(' | ')} )${item.kind}`
  if (item.kind === 'list') return `${item.label}=List`
  const one = `${item.label}="${item.letter}"`
  return item.kind === 'token' ? one : `${one} ( "," ${one} )*`
}

/** In order of preference, with its tokens, the part of each, and how many rounds each group and list went. */
function* readings([item, ...rest], room) {
  if (!item) return yield { tokens: [], rounds: [] }
  for (const first of readingsOf(item, room))
    for (const others of readings(rest, room - first.tokens.length)) yield joined(first, others)
}

const joined = (a, b) => ({ tokens: [...a.tokens, ...b.tokens], rounds: [...a.rounds, ...b.rounds] })

function* readingsOf(item, room, done = 0) {
  if (!item.branches) {
    const token = { text: item.kind === 'list' ? 'x' : item.letter, part: item }
    for (let count = item.kind === 'token' ? Math.min(1, room) : (room + 1) >> 1; count > 0; count--) {
      const tokens = Array.from({ length: 2 * count - 1 }, (_, at) => (at % 2 ? { text: ',' } : token))
      yield { tokens, rounds: [[item, count]] }
    }
    return
  }
  const stop = { tokens: [], rounds: [[item, done]] }
  const canStop = done > 0 || /[?*]/.test(item.kind)
  if (item.kind === '??') yield stop
  if (!done || /[*+]/.test(item.kind))
    for (const branch of item.branches)
      for (const round of readings(branch, room))
        for (const more of /[*+]/.test(item.kind)
          ? readingsOf(item, room - round.tokens.length, done + 1)
          : [{ tokens: [], rounds: [[item, 1]] }])
          yield joined(round, more)
  if (canStop && item.kind !== '??') yield stop
}

function randomNarrowing(random, parts) {
  const [part, ...witnesses] = random.several(2, 3, () => random.pick(parts))
  const verb = random.pick(['drop', 'require', 'single', 'with', 'without'])
  const condition = verb.startsWith('with') && `${verb} ${witnesses.map(({ label }) => label).join(' | ')}`
  return { verb, part, witnesses, text: condition ? `drop ${part.label} ${condition}` : `${verb} ${part.label}` }
}

function allows({ verb, part, witnesses }, { tokens, rounds }) {
  const has = (wanted) => tokens.some((token) => token.part === wanted)
  const countsOf = (group) => rounds.filter(([each]) => each === group).map(([, count]) => count)
  if (verb === 'drop') return !has(part)
  if (verb === 'require') return !countsOf(part.around.find(({ kind }) => /[?*]/.test(kind))).includes(0)
  if (verb !== 'single') return !has(part) || witnesses.some(has) === (verb === 'without')
  const repeat = part.kind === 'separated' ? part : (part.around.find(({ kind }) => /[*+]/.test(kind)) ?? part)
  return countsOf(repeat).every((count) => count <= 1)
}

/** The label of each token that is no comma. */
function labelsIn(tree, parts) {
  const leaves = (child) => (child.children ? child.children.flatMap(leaves) : [child])
  return parts
    .flatMap(({ label }) =>
      [tree[label] ?? []]
        .flat()
        .flatMap(leaves)
        .map((token) => ({ token, label })),
    )
    .filter(({ token }) => token.text !== ',')
    .sort((a, b) => a.token.start - b.token.start)
    .map(({ label }) => label)
}

const classesOf = ({ classes }) =>
  classes.map(({ name, parent, fields }) => [
    name,
    parent,
    fields.map(({ name, types, count }) => [name, types, count]),
  ])

test('a narrowed production has the first reading that no narrowing forbids, in the same classes, and prints as itself', () => {
  const random = createRandom()
  const seen = new Map()
  const note = (kind) => seen.set(kind, (seen.get(kind) ?? 0) + 1)
  for (let count = 0; count < caseCount(1500);) {
    const { items, parts } = randomProduction(random)
    const narrowings = random.several(1, 3, () => randomNarrowing(random, parts))
    // The last item may come from a layer that is listed after those that narrow it.
    const [base, last] = [items.slice(0, -1), items.at(-1)]
    const isInserted = random.chance(50)
    const written = isInserted
      ? [`S : ${write(base)} "." :: N ; ${LIST}`, `%extend N before "." : ${write(last)} ;`]
      : [`S : ${write(items)} "." :: N ; ${LIST}`]
    const layers = written.toSpliced(1, 0, ...narrowings.map(({ text }) => `%narrow N : ${text} ;`))
    const about = layers.join('\n')
    const { language, compiled, diagnostics } = compile(...layers)
    const reversed = compile(layers[0], ...layers.slice(1).reverse())
    expect(Boolean(reversed.language), about).toBe(Boolean(language))
    for (const { code, severity } of diagnostics) if (severity === 'error') expect(FAIR_REFUSALS, about).toContain(code)
    if (!language) continue

    const whole = compile(...written)
    expect(classesOf(compiled), about).toEqual(classesOf(whole.compiled))
    const printed = languageOf(printGrammar(compiled.grammar))
    const all = [...readings(items, LONGEST)]
    const textOf = ({ tokens }) => [...tokens.map(({ text }) => text), '.'].join(' ')
    const allowed = all.filter((reading) => narrowings.every((each) => allows(each, reading)))
    for (let each = 0; all.length && each < INPUTS_FOR_A_GRAMMAR; each++, count++) {
      const text = textOf(random.pick(allowed.length && each % 2 ? allowed : all))
      const first = allowed.find((reading) => textOf(reading) === text)
      const result = attempt(language, text)
      const where = `${about}\ninput: ${text}`
      expect(typeof result, where).toBe(first ? 'string' : 'number')
      for (const other of [printed, reversed.language, searchingOnly(compiled)])
        expect(attempt(other, text), where).toBe(result)
      for (const { verb } of narrowings) note(`${verb} ${first ? 'accepted' : 'refused'}`)
      if (!first) continue
      const labels = first.tokens.flatMap(({ part }) => part?.label ?? [])
      const tree = language.parse(text)
      expect(labelsIn(tree, parts), where).toEqual(labels)
      const before = whole.language.parse(text)
      if (labelsIn(before, parts).join() === labels.join() && attempt(whole.language, text) === result)
        expect(JSON.stringify(tree), where).toBe(JSON.stringify(before))
    }
  }
  expect(seen.size).toBe(10)
  expect(Math.min(...seen.values())).toBeGreaterThan(caseCount(1500) / 100)
})
