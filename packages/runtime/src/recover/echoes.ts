// A refined lexer makes tokens in pairs, such as an indent and its dedent. One mistake then takes two edits to mend.
import { OTHER, type Token } from '../tree/token.js'
import type { Mended } from './reading.js'

/** Leaves out each mistake that adds or drops the second token of a pair whose first was added or dropped. */
export function withoutEchoes(mistakes: readonly Mended[], tokenAt: (index: number) => Token): Mended[] {
  const unpaired = { added: [] as number[], dropped: [] as number[] }
  return mistakes.filter(({ token, edit: { inserted, skipped, at: editAt } }) => {
    if (inserted.length + skipped !== 1) return true
    const id = inserted[0] ?? tokenAt(editAt).$id
    const [, category, text] = token.$types[id]
    const isMade = id > OTHER && (skipped ? !tokenAt(editAt).text : category === 'text' && !text)
    if (!isMade) return true

    const open = skipped ? unpaired.dropped : unpaired.added
    const isEcho = open.length > 0 && open[open.length - 1] !== id && !token.text
    if (isEcho) open.pop()
    else open.push(id)
    return !isEcho
  })
}
