// A language for a command that only runs it.
import { existsSync } from 'node:fs'
import { Failure, type LanguageModule } from '@aheadjs/configure'
import { didYouMean } from '@aheadjs/core'
import { createBuilder } from '@aheadjs/unplugin'
import { findLanguage } from './options.js'
import { readyLanguage } from './ready.js'
import { report } from './terminal.js'

export interface OpenLanguage {
  readonly exports: LanguageModule
  ruleNames(): Promise<string[]>
  /** One of the functions that every language exports, such as `stream`, under whatever name it has there. */
  tool<Tool>(name: string): Promise<Tool>
}

interface Options {
  readonly model?: readonly string[]
  readonly trace?: boolean
}

type Exports = LanguageModule & Record<string, unknown> & { $$parts(): { rules: object } }

/** Loads a ready language as it was built, and builds any other. Gives nothing if it has errors, which it reports. */
export async function openLanguage(given: string, { model, trace }: Options): Promise<OpenLanguage | undefined> {
  const equation = findLanguage(given, model)
  const ready = readyLanguage(given)
  if (ready?.equation === equation && !trace && existsSync(ready.module)) {
    const exports: Exports = await import(ready.module.href)
    return {
      exports,
      ruleNames: async () => Object.keys(exports.$$parts().rules).filter((name) => !name.startsWith('%')),
      tool: async <Tool>(name: string) => exports[name] as Tool,
    }
  }

  process.setSourceMapsEnabled(true)
  const { composer, load } = createBuilder({ modelPath: model, trace })
  const { exports, diagnostics } = await load<Exports>(equation)
  if (!report(diagnostics) || !exports) return undefined
  return {
    exports,
    ruleNames: async () => [...(await composer.compose(equation)).compiled!.grammar.rules.keys()],
    tool: async <Tool>(name: string) => exports[(await composer.compose(equation)).tools!.get(name)!] as Tool,
  }
}

export async function checkStart({ ruleNames }: OpenLanguage, start: string | undefined): Promise<void> {
  if (start !== undefined && !(await ruleNames()).includes(start))
    throw new Failure(`There is no rule ${start}.`, didYouMean(start, await ruleNames()))
}
