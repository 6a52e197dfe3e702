/** A long, sparse array, in pieces. One large array would need fresh pages, which cost more than filling it does. */
export type Shelves<Item> = ((Item | undefined)[] | undefined)[]

export function itemAt<Item>(shelves: Shelves<Item>, index: number): Item | undefined {
  return shelves[index >> 7]?.[index & 127]
}

export function shelve<Item>(shelves: Shelves<Item>, index: number, item: Item): Item {
  // oxlint-disable-next-line unicorn/no-new-array -- it is filled in any order
  return ((shelves[index >> 7] ??= new Array(128))[index & 127] = item)
}

export function eachShelved<Item>(shelves: Shelves<Item>, visit: (item: Item, index: number) => void): void {
  shelves.forEach((shelf, row) => shelf?.forEach((item, at) => item !== undefined && visit(item, (row << 7) + at)))
}
