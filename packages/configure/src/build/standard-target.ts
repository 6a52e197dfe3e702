// What the build engine gives the standard targets, beyond what a user's target gets.
import type { Dependencies, Diagnostic } from '@aheadjs/core'
import type { Builder } from '@aheadjs/unplugin'
import type { Target, TargetContext } from './definition.js'

export interface StandardContext extends TargetContext {
  /** One for the whole build, so that the grammar is analysed once. */
  readonly builder: Builder
  /** Like `write`, for a literal path. It refuses to replace a file that no build made. */
  generate(path: string, text: string, options?: { executable: boolean }): void
  /** Names what the target read. Without a call it runs every time. */
  dependOn(dependencies: Partial<Dependencies>): void
  /** Notes files that the target has written by itself. `clean` removes those that are new. */
  wrote(files: readonly { path: string; isNew: boolean }[]): void
  /** Shows errors and warnings, and fails the build on an error. */
  report(diagnostics: readonly Diagnostic[]): void
  /** Removes what builds have made. */
  clean(): void
}

const standard = Symbol.for('aheadjs.standardTarget')

/** The mark is on `run`, so it survives `{ ...standardTargets.bundle, depends }` and not a new `run`. */
export function standardTarget(target: Omit<Target, 'run'>, run: (context: StandardContext) => unknown): Target {
  return { ...target, run: Object.assign(run, { [standard]: true }) }
}

export function isStandard({ run }: Target): boolean {
  return run !== undefined && standard in run
}
