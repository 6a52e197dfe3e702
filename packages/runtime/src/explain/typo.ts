// A name that is nearly a keyword.
import { OTHER } from '../tree/token.js'
import { unicode } from './characters.js'
import type { ErrorFacts } from './facts.js'
import { nearestOf } from './nearest.js'
import type { Scene } from './scene.js'
import { WORD, isBareName, vocabularyOf } from './vocabulary.js'

const SHORTEST = 3

export function typoIn(scene: Scene): ErrorFacts['typo'] {
  const { parts, text, mistake, near, indexes } = scene
  const { words, keywords } = vocabularyOf(parts)
  for (let back = 0; back < near.length; back++) {
    const token = near[back]
    const { start } = token
    // A language with no token for names reads a misspelt keyword a letter at a time.
    const word =
      token.$id <= OTHER ? unicode(WORD).exec(text.slice(start, start + 99))?.[0] : isBareName(token) && token.text
    if (!word || word.length < SHORTEST || (back && !keywords.hasNear(word))) continue
    const fitting = (back ? mistake.expectedAt(indexes[back]) : mistake.expected).map((id) => words[id])
    const keyword = nearestOf(
      word,
      fitting.filter((each) => each !== undefined),
    )
    // A keyword in the place of an earlier word must make the token fit that did not.
    if (keyword && (!back || scene.fitsAfter([start, start + word.length, keyword], near[0]) !== false))
      return { ...scene.spot(start, start + word.length), keyword }
  }
  return undefined
}
