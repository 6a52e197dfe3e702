// Random sentences of a shipped grammar. Guards, levels and narrowings by "with" or "without" are not heeded, so the parser must still accept each.
import { readFileSync, readdirSync, statSync } from 'node:fs'
import { createComposer } from 'aheadjs/core'

const SAMPLES = {
  IDENTIFIER: ['a', 'b', 'c'],
  NUMBER: ['1', '2'],
  STRING: ["'x'"],
  BLOB: ["x'00'"],
  BIT_STRING: ["x'00'"],
  NATIONAL_STRING: ["n'x'"],
  OPERATOR: ['@>'],
  USER_VARIABLE: ['@v'],
  SYSTEM_VARIABLE: ['@@v'],
  CHARSET_NAME: ['_utf8'],
}
const DEEPEST = 7

export async function grammarOf(equation: string) {
  const kind = (path) => ({ true: 'folder', false: 'file' })[statSync(path, { throwIfNoEntry: false })?.isDirectory()]
  const composer = createComposer({
    kind,
    readFile: (path) => readFileSync(path),
    readFolder: (path) => readdirSync(path),
  })
  const { code, grammar } = await composer.compose(equation)
  return code === undefined ? undefined : grammar
}

export function sentenceMaker({ rules, tokenTypes, namedTokens }, samples: object, seed = 1) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const pick = (items) => items[below(items.length)]
  const texts = { ...SAMPLES, ...samples }
  const textsOf = (name) =>
    (texts[name] ??= tokenTypes
      .filter(
        (type) => type.text && (type === namedTokens.get(name) || type.softFor.includes(namedTokens.get(name).id)),
      )
      .map(({ text }) => text))

  const costs = new Map()
  const leastOf = (group) => group.rounds?.least ?? group.min ?? 0
  const known = new Map()
  const costOf = (part) => known.get(part) ?? known.set(part, freshCostOf(part)).get(part)
  function freshCostOf(part) {
    if (part.isDropped) return Infinity
    if (part.kind === 'name')
      return rules.has(part.text) ? (costs.get(part.text) ?? Infinity) + 0.01 : textsOf(part.text).length ? 1 : Infinity
    if (part.kind === 'sequence') return part.items.reduce((sum, item) => sum + costOf(item), 0)
    if (part.kind === 'choice') return Math.min(...part.items.map(costOf))
    return part.kind === 'literal' ? 1 : leastOf(part) ? costOf(part.item) : 0
  }
  const bodiesOf = (rule) => rules.get(rule).productions.map(({ body }) => body)
  for (let round = 0; round < 12; round++)
    for (const name of rules.keys()) {
      costs.set(name, Math.min(...bodiesOf(name).map(costOf)))
      known.clear()
    }

  /** The deeper it is, the more it likes short ways. */
  function choose(parts, depth) {
    const possible = parts.filter((part) => costOf(part) < Infinity)
    const least = Math.min(...possible.map(costOf))
    return pick(below(DEEPEST) < depth - 2 ? possible.filter((part) => costOf(part) < least + 0.5) : possible)
  }

  const firstItemOf = (list) => (list.kind === 'repeat' ? list.item : list.items[0])

  function write(part, depth) {
    const isTaken = () => costOf(part.item) < Infinity && below(DEEPEST * 2) > depth + 4
    if (part.kind === 'literal') return [part.text]
    if (part.isSingle) return write(firstItemOf(bodiesOf(part.text)[0]), depth + 1)
    if (part.kind === 'name')
      return rules.has(part.text) ? write(choose(bodiesOf(part.text), depth), depth + 1) : [pick(textsOf(part.text))]
    if (part.kind === 'sequence') return part.items.flatMap((item) => write(item, depth))
    if (part.kind === 'choice') return write(choose(part.items, depth), depth)
    if (part.kind !== 'option' && part.kind !== 'repeat') return []
    const count = Math.min(leastOf(part) + Number(isTaken()), part.rounds?.most ?? Infinity)
    return Array.from({ length: count }, () => write(part.item, depth)).flat()
  }

  /** A greater depth gives a shorter sentence. A rule that derives nothing gives none. */
  return (rule: string, depth = 0) => {
    const part = { kind: 'name', text: rule }
    return costOf(part) < Infinity ? joined(write(part, depth)) : undefined
  }
}

/** Some functions must have their parenthesis at once, and a user's name its host. */
export const joined = (words: string[]) =>
  words
    .join(' ')
    .replace(/(?<=\w) \(/g, '(')
    .replaceAll(' . ', '.')
    .replace(/(?<=\b[abc]|['`]) @v/g, '@v')

/** Distinct statements of up to 200 characters that the parser accepts: a quarter queries, a quarter expressions, and half of any kind. */
export function* statementsOf(grammar, isAccepted: (text: string) => boolean, seed = 1) {
  const make = sentenceMaker(grammar, { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] }, seed)
  const seen = new Set()
  for (let turn = 0; ; turn++) {
    const statement = turn % 4 === 0 ? make('Query') : turn % 4 === 1 ? `select ${make('Expr')}` : make('Command')
    if (statement.length > 200 || seen.has(statement) || !isAccepted(statement)) continue
    seen.add(statement)
    yield statement
  }
}
