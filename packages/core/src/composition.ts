// What the composer gives back.
import type { GrammarLayer } from './compose/grammar.js'
import type { Diagnostic } from './text/diagnostic.js'
import type { SourceFile, Span } from './text/source.js'

/** Everything whose change could change a result. */
export interface Dependencies {
  /** Files that were read. */
  readonly files: readonly string[]
  /** Folders whose list of entries matters: the layers. */
  readonly folders: readonly string[]
  /** Paths that were looked for and are not there. Their parent folders may be missing too. */
  readonly missing: readonly string[]
}

export interface Layer extends GrammarLayer {
  /** The real path of its folder, or of its one `.b` file. */
  readonly path: string
  readonly isFolder: boolean
  /** The operand that lists it. */
  readonly span: Span
  /** In name order. */
  readonly refinementFiles: readonly SourceFile[]
}

export interface RefinementModule {
  /** The file's real path. */
  readonly path: string
  /** `path` and `?ahead=HASH`: what `Composer.refine` takes. */
  readonly id: string
  /** How the language module imports it: `id`, relative to the equation's real folder. */
  readonly specifier: string
}

export interface SourceMap {
  readonly version: number
  readonly sources: string[]
  readonly sourcesContent: string[]
  readonly names: string[]
  readonly mappings: string
}

export interface RewrittenRefinement {
  /** In the file's own language, so TypeScript is still to be stripped. Absent if there are errors. */
  readonly code?: string
  readonly map?: SourceMap
  /** Errors only, which `compose` reports too. */
  readonly diagnostics: readonly Diagnostic[]
  readonly dependencies: Dependencies
}

export interface GeneratedFile {
  readonly path: string
  readonly text: string
}

/** The languages of a project, and who imports them. */
export interface Project {
  readonly root: string
  /** Every equation under `root`, and every equation or grammar that a source file there imports. */
  readonly languages: readonly string[]
  readonly imports: readonly { readonly importer: string; readonly specifier: string; readonly path: string }[]
  /** The folders that hold a refinement file, whether or not an equation lists them. */
  readonly layers: readonly string[]
  /** Declaration files that an earlier run may have written. */
  readonly generated: readonly string[]
}

export interface Declarations {
  /** To write: only those that differ from what the host has. None is a user's file or in `node_modules`. */
  readonly files: readonly GeneratedFile[]
  /** To delete: generated files that nothing needs any more. */
  readonly stale: readonly string[]
  /** Warnings of a user's file that is in a declaration's way. */
  readonly diagnostics: readonly Diagnostic[]
}
