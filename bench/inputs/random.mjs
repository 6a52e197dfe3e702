/** A small seeded generator, so that every run measures the same text. */
export function seeded(seed) {
  let state = seed
  const below = (limit) => {
    state = (state * 48271) % 2147483647
    return state % limit
  }
  const pick = (items) => items[below(items.length)]
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, () => make())
  const words = (least, most) => some(least, most, () => pick(vocabulary)).join(' ')
  return { below, pick, some, words }
}

const vocabulary = `the a of with for and parcel left at door blue large small spare cable lamp desk chair steel oak
  delivered returned late early gift wrapped please call before noon fragile second floor invoice attached`.split(/\s+/)
