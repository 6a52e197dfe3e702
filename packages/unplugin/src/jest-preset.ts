import { fileURLToPath } from 'node:url'
import { languageExtensions } from '@aheadjs/core'
import { endingsPattern } from './ids.js'

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))
/** Jest rewrites a `/` in a pattern for the platform. */
const patternOf = (path: string): string => path.replaceAll('\\', '/').replace(/[.*+?^$()[\]{}|]/g, '[$&]')
/** Our languages, and the ES modules `aheadjs/runtime`, `aheadjs/sql/postgres` and so on. */
const ours = `${endingsPattern([]).source}|${patternOf(beside('runtime.js'))}$|${patternOf(beside('ready/'))}`

const preset: {
  transform: Record<string, string>
  transformIgnorePatterns: string[]
  extensionsToTreatAsEsm: readonly string[]
} = {
  // A preset's transforms take the place of Jest's default one.
  transform: { [ours]: beside('jest.js'), '\\.[jt]sx?$': 'babel-jest' },
  // This counts only where Jest runs ES modules.
  extensionsToTreatAsEsm: languageExtensions,
  transformIgnorePatterns: [`^(?!.*(${ours})).*/node_modules/`, '\\.pnp\\.[^/]+$'],
}
export default preset
