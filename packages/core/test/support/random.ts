/** How many cases a property test runs: `CASES=100000 SEED=2` makes a long run on other cases. */
export const caseCount = (usual) => Number(process.env.CASES ?? usual)

export function createRandom(seed = Number(process.env.SEED ?? 1)) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (items) => items[below(items.length)],
    several: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
  }
}
