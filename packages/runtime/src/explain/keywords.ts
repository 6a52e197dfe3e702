// The causes that need names, or parts that start with keywords. A language with neither does not carry this code.
import type { ErrorFacts } from './facts.js'
import { misplacedPart } from './order.js'
import { keywordFacts } from './reserved.js'
import type { Scene } from './scene.js'

export function keywordCause(scene: Scene): Partial<ErrorFacts> {
  const order = misplacedPart(scene)
  return order ? { order } : keywordFacts(scene)
}
