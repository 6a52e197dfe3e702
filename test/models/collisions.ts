// Sentences that differ in their words and have the same toPlain(). Random ones seldom do, so the pairs come from the grammar:
// two ways through one class's productions that fill the same fields, and differ in a word that has no label.
import { toPlain } from 'aheadjs/runtime'
import { joined, sentenceMaker } from './sentences.js'

/** Of a production with more ways than this, the shortest are taken. */
const MOST_WAYS = 3000
const TRIES = 6
/** What fills a field is short. */
const DEPTH = 7

/** Each way is a list of symbols. A repeat goes up to two rounds. */
function waysOf(part) {
  const shortest = (ways) => ways.sort((a, b) => a.length - b.length).slice(0, MOST_WAYS)
  const product = (heads, tails) => shortest(heads.flatMap((head) => tails.map((tail) => [...head, ...tail])))
  if (part.kind === 'name' || part.kind === 'literal') return part.isDropped ? [] : [[part]]
  if (part.kind === 'sequence') return part.items.map(waysOf).reduce(product, [[]])
  if (part.kind === 'choice') return part.items.flatMap(waysOf)
  if (part.kind !== 'option' && part.kind !== 'repeat') return [[]]
  const { least, most } = part.rounds ?? { least: part.min ?? 0, most: part.kind === 'option' ? 1 : 2 }
  const once = waysOf(part.item)
  return [...(least ? [] : [[]]), ...(most ? once : []), ...(most > 1 && once.length < 20 ? product(once, once) : [])]
}

const fieldOf = ({ kind, text, label }) => label?.text ?? (kind === 'name' ? text : undefined)
const inFields = (way) =>
  way.filter(fieldOf).sort((a, b) => Number(fieldOf(a) > fieldOf(b)) - Number(fieldOf(a) < fieldOf(b)))
const unlabelled = (way) => way.filter((symbol) => !fieldOf(symbol)).map(({ text }) => text)

/** The words that one list has more often than the other. */
function difference(some: string[], others: string[]) {
  const count = (words, word) => words.filter((each) => each === word).length
  return [...new Set([...some, ...others])].filter((word) => count(some, word) !== count(others, word))
}

/** For each class that the start rule reaches, its rule and its ways, in groups that fill the same fields. */
function rivalWays({ rules, start }) {
  const groups = new Map()
  const reached = new Set([start])
  for (const rule of reached)
    for (const { name, body } of rules.get(rule).productions)
      for (const way of waysOf(body)) {
        for (const { kind, text } of way) if (kind === 'name' && rules.has(text)) reached.add(text)
        const type = name?.text ?? rule
        const fields = inFields(way).map((symbol) => `${fieldOf(symbol)}=${symbol.kind === 'name' ? '' : symbol.text}`)
        const key = `${type} ${fields}`
        if (!groups.has(key)) groups.set(key, { type, rule, ways: [] })
        groups.get(key).ways.push(way)
      }
  return [...groups.values()]
}

/**
 * Gives an example for each `Class word` at which two sentences with one tree differ. A pair counts only once the parser
 * has read both, so what a guard or a narrowing rules out does not.
 */
export function collisionsOf(language, grammar, samples: object): Map<string, string> {
  const make = sentenceMaker(grammar, samples)

  function treeOf(text, start) {
    try {
      const plain = toPlain(language.default.parse(text, { start }))
      return JSON.stringify(plain, (key, value) => (/^(start|end)$/.test(key) && value >= 0 ? undefined : value))
    } catch (error) {
      if (!(error instanceof language.ParseError)) throw error
    }
  }

  function example(rule, ways) {
    for (let turn = 0; turn < TRIES; turn++) {
      const texts = inFields(ways[0]).map(({ kind, text }) => (kind === 'name' ? make(text, DEPTH) : text))
      if (texts.includes(undefined)) return
      const [one, other] = ways.map((way) => {
        // One symbol stands twice in a way that goes two rounds.
        const symbols = way.map((symbol) => ({ ...symbol }))
        const fields = inFields(symbols)
        return joined(symbols.map((symbol) => texts[fields.indexOf(symbol)] ?? symbol.text))
      })
      const tree = treeOf(one, rule)
      if (tree && tree === treeOf(other, rule)) return `${one}  and  ${other}`
    }
  }

  const found = new Map()
  const tried = new Map()
  for (const { type, rule, ways } of rivalWays(grammar))
    for (const [at, way] of ways.slice(0, 60).entries())
      for (const other of ways.slice(0, at)) {
        const keys = difference(unlabelled(way), unlabelled(other)).map((word) => `${type} ${word}`)
        const tries = tried.get(`${keys}`) ?? 0
        if (keys.every((key) => found.has(key)) || tries === TRIES) continue
        tried.set(`${keys}`, tries + 1)
        const pair = example(rule, [way, other])
        for (const key of keys) if (pair && !found.has(key)) found.set(key, pair)
      }
  return found
}
