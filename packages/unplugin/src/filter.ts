import { isAbsolute, join } from 'pathe'
import picomatch from 'picomatch'
import type { Options } from './options.js'

type Test = (path: string) => boolean

/** `include` and `exclude` as Rollup plugins have them. */
export function createFilter({ include, exclude }: Options, root: string): Test {
  const literalRoot = root.replace(/[()[\]{}*?!+@|]/g, '[$&]')

  function toTest(pattern: string | RegExp): Test {
    if (pattern instanceof RegExp) return (path) => path.search(pattern) >= 0
    const isAnchored = pattern.startsWith('**') || isAbsolute(pattern)
    const matches = picomatch(isAnchored ? pattern : join(literalRoot, pattern), { dot: true })
    return (path) => matches(path)
  }

  const [included, excluded] = [include, exclude].map((patterns) => [patterns ?? []].flat().map(toTest))
  return (path) => !excluded.some((test) => test(path)) && (!included.length || included.some((test) => test(path)))
}
