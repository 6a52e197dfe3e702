import { fileURLToPath } from 'node:url'
import { checkOptions } from './check-options.js'
import { plugins } from './factory.js'
import { endingsPattern } from './ids.js'
import type { Options } from './options.js'
import { encodeOptions } from './prebuilt/job.js'

export type { Code, Options } from './options.js'

interface Config {
  readonly turbopack?: { readonly rules?: Record<string, unknown> }
  readonly webpack?: ((config: { plugins: unknown[] }, context: unknown) => unknown) | null
}

/** Makes equations and grammar files importable in a Next app, under Turbopack and under webpack. */
export default function withAhead<NextConfig extends object>(config?: NextConfig, options?: Options): NextConfig
export default function withAhead(config: object = {}, options: Options = {}): object {
  checkOptions(options)
  if (typeof config === 'function') return async (...args: unknown[]) => withAhead(await config(...args), options)
  if (config instanceof Promise) return config.then((awaited) => withAhead(awaited, options))

  const { turbopack, webpack } = config as Config
  const loader = fileURLToPath(new URL('./next-loader.js', import.meta.url))
  const rule = {
    condition: { all: [{ path: endingsPattern(Object.keys(options.translators ?? {})) }, { not: { query: /./ } }] },
    loaders: [{ loader, options: { options: encodeOptions(options) } }],
    as: '*.js',
  }
  return {
    ...config,
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, '*': [...[turbopack?.rules?.['*'] ?? []].flat(), rule] } },
    webpack(own: { plugins: unknown[] }, context: unknown) {
      own.plugins.push(plugins.webpack(options))
      return webpack ? webpack(own, context) : own
    },
  }
}

// For CommonJS config files: `require` gives the function, with or without `.default`.
withAhead.default = withAhead
export { withAhead as 'module.exports' }
