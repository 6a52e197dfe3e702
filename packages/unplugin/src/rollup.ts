import type { Plugin } from 'rollup'
import { plugins } from './factory.js'
import type { Options } from './options.js'

export type { Code, Options } from './options.js'

/** Makes equations and grammar files importable. */
export default function ahead(options?: Options): Plugin {
  return plugins.rollup(options)
}

// For CommonJS config files: `require` gives the function, with or without `.default`.
ahead.default = ahead
export { ahead as 'module.exports' }
