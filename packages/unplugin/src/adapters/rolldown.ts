import { resolve } from 'pathe'
import type { Plugin as RolldownPlugin } from 'rolldown'
import type { Session } from '../session.js'
import { applyAlias } from './alias.js'
import { rollupHooks } from './rollup.js'

export function rolldownHooks(sessionAt: (root: string) => Session): Partial<RolldownPlugin> {
  let root = process.cwd()
  let aliases: Parameters<typeof applyAlias>[0]
  const shared = rollupHooks({
    session: () => sessionAt(root),
    readsTypeScript: true,
    alias(specifier) {
      const aliased = applyAlias(aliases, specifier)
      return aliased && resolve(root, aliased)
    },
  })
  return {
    ...(shared as Partial<RolldownPlugin>),
    options(options) {
      root = resolve(options.cwd ?? '.')
      aliases = options.resolve?.alias
    },
  }
}
