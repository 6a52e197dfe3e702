// The products that `--combinations` tries: each layer with only what it needs, and each pair in both orders.
import { type Layer, type LoadedLanguage, alwaysBefore, describeClasses, statementsOf } from '@aheadjs/core'
import { Progress } from '../progress.js'
import { type Family, layersOf, nameOf } from './family.js'
import { isExpected, isUnfilled, outcomeOf } from './judge.js'
import { keyOf } from './products.js'
import type { Runner } from './runner.js'

/** Gives the number of different products. */
export async function runCombinations(family: Family, runner: Runner): Promise<number> {
  const { products, languages, isOwn } = family
  const [layers, pairs] = [layersOf(family), pairsOf(family)]
  const progress = new Progress(layers.length + pairs.length)
  const seen = new Set(languages.map(({ layers }) => keyOf(layers)))
  const before = seen.size

  async function tryOnce(list: readonly Layer[]): Promise<void> {
    const key = keyOf(await products.withNeeds(list))
    if (seen.has(key)) return
    seen.add(key)
    await runner.run(await products.of(list), list.map(nameOf).join(' + ') + (list.length === 1 ? ' alone' : ''))
  }

  const lists = new Map<string, Layer[]>()
  for (const layer of layers) {
    progress.advance(nameOf(layer))
    const list = await leastListOf(family, layer)
    if (isOwn(layer)) await tryOnce(list)
    // One that does not build by itself would fail in most of its pairs, for the same reason.
    if (!isOwn(layer) || (await products.of(list)).language) lists.set(layer.path, list)
  }
  for (const pair of pairs) {
    progress.advance(pair.map(nameOf).join(' + '))
    if (pair.every(({ path }) => lists.has(path)))
      await tryOnce(layersOf({ languages: pair.map(({ path }) => ({ layers: lists.get(path)! })) }))
  }
  progress.clear()
  return seen.size - before
}

function holding({ languages }: Family, { path }: Layer): LoadedLanguage[] {
  return languages.filter(({ layers }) => layers.some((layer) => layer.path === path))
}

/** Pairs that have a layer of this package, and whose equations have a layer in common. */
function pairsOf(family: Family): [Layer, Layer][] {
  const layers = layersOf(family)
  const company = new Map(
    layers.map((layer) => [layer, layersOf({ languages: holding(family, layer) }).map(({ path }) => path)]),
  )
  return layers.flatMap((first) => {
    const own = new Set(company.get(first))
    return layers
      .filter((second) => second !== first && (family.isOwn(first) || family.isOwn(second)))
      .filter((second) => company.get(second)!.some((path) => own.has(path)))
      .map((second): [Layer, Layer] => [first, second])
  })
}

/**
 * A layer and what it must be listed with. Where layers say what they need, that is nothing. Elsewhere it is found, by
 * leaving out of its equations each layer that it builds and passes without.
 */
async function leastListOf(family: Family, layer: Layer): Promise<Layer[]> {
  const { products, suite } = family
  const languages = holding(family, layer)
  const peers = layersOf({ languages }).filter((peer) => family.isOwn(peer) === family.isOwn(layer))
  const saysItsNeeds =
    layer.grammars.length > 0 &&
    statementsOf([layer], 'require').length === 0 &&
    statementsOf(peers, 'needs').length > 0
  if (saysItsNeeds) return [layer]

  async function builds(list: readonly Layer[], mustPass: boolean): Promise<boolean> {
    const { language } = await products.of(list)
    const examples = mustPass ? suite.casesOf([layer]).filter((example) => !isUnfilled(example)) : []
    return Boolean(language) && examples.every((example) => isExpected(outcomeOf(language!, example), example))
  }
  // Without its base a layer may still build, as another language that starts at the layer's own rule.
  const startOf = async (list: readonly Layer[]): Promise<string> =>
    describeClasses(await products.withNeeds(list)).grammar.start

  const usual = [...alwaysBefore(layer.path, languages), layer]
  for (const mustPass of [true, false])
    for (let list of [usual, [...languages[0].layers]] as Layer[][]) {
      if (!(await builds(list, mustPass))) continue
      const start = await startOf(list)
      const suffices = async (less: Layer[]): Promise<boolean> =>
        (await startOf(less)) === start && builds(less, mustPass)
      if (await suffices([layer])) return [layer]
      for (const { path } of list.toReversed()) {
        const rest = list.filter((each) => each.path !== path)
        if (path !== layer.path && (await suffices(rest))) list = rest
      }
      return list
    }
  return usual
}
