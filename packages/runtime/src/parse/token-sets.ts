import type { Parts } from './cursor.js'

/** Each set is written with six token types to a character. */
export function decodeSets(typeCount: number, encoded: readonly string[]): Uint8Array {
  const sets = new Uint8Array(typeCount * encoded.length)
  encoded.forEach((bits, set) => {
    for (let id = 0; id < bits.length * 6 && id < typeCount; id++)
      sets[set * typeCount + id] = ((bits.charCodeAt(id / 6) - 48) >> (id % 6)) & 1
  })
  return sets
}

export function membersOf({ types, sets }: Parts, set: number): number[] {
  return [...types.keys()].filter((id) => sets[set * types.length + id])
}

/** Leaves out the soft keywords that are there only as stand-ins. */
export function plainMembersOf(parts: Parts, set: number): number[] {
  const members = membersOf(parts, set)
  return members.filter((id) => !parts.types[id][3]?.some((target) => members.includes(target)))
}
