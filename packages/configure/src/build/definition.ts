export interface TargetContext {
  /** The build file's folder. It is the working folder while targets run. */
  readonly basedir: string
  /** With `-D` applied and each `${name}` expanded. */
  readonly properties: Readonly<Record<string, string>>
  /** Writes a file once the target has succeeded. The path may hold `${name}`. */
  write(path: string, content: string | Uint8Array): void
  log(message: string): void
}

export interface Target {
  /** Shown by `--projecthelp`. */
  readonly description?: string
  /** Targets that run first, in this order, and at most once in a build. */
  readonly depends?: readonly string[]
  /** The files and folders that it reads. */
  readonly inputs?: readonly string[]
  /** The files and folders that it makes. With these it is skipped when up to date, and `clean` removes them. */
  readonly outputs?: readonly string[]
  run?(context: TargetContext): unknown
}

export interface BuildDefinition {
  readonly description?: string
  /** The target that runs when none is named. The default is `all`. */
  readonly default?: string
  /** A value may refer to another as `${name}`. `-Dname=value` overrides it. */
  readonly properties?: Readonly<Record<string, string | number | boolean>>
  readonly targets: Readonly<Record<string, Target>>
}

/** Gives a build file's default export its type. */
export function defineBuild(definition: BuildDefinition): BuildDefinition {
  return definition
}
