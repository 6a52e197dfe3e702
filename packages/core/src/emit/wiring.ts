/**
 * How a language module reaches one rewritten refinement file. A subclass extends its parent's final class, so no
 * class can be made while its file loads: the file exports a factory for each, and the language module applies them.
 */
export interface WiredModule {
  /** What the language module imports. */
  readonly specifier: string
  /** Classes that it refines, each through `export const <factoryName(X)> = (Base) => class extends Base {}`. */
  readonly refines: readonly string[]
  /**
   * Classes that it adds, through factories of the same name. A factory is given the final class `parent`, or nothing
   * when the class extends no class of the language.
   */
  readonly adds: readonly { readonly name: string; readonly parent?: string }[]
  /** The names of the instance fields that its classes declare. */
  readonly fields: readonly string[]
  /** Those of the classes that it refines which do anything when an instance is made. */
  readonly constructs: readonly string[]
  /** Its other exported values that no later file overrides. The language exports them again. */
  readonly exports: readonly string[]
  /**
   * The language's exports (`default` too) that it needs in their final form. Once all classes exist, the language
   * module calls the file's `<linkName>(…)` with them, in this order. A hole is for one that nothing reads.
   */
  readonly links: readonly (string | undefined)[]
}

export const linkName = '$link'

export function factoryName(className: string): string {
  return `$make${className}`
}
