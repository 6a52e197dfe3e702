import type {
  Declarations,
  Dependencies,
  GeneratedFile,
  Layer,
  Project,
  RefinementModule,
  RewrittenRefinement,
} from './composition.js'
import type { Diagnostic } from './text/diagnostic.js'

export interface ComposerOptions {
  /** Absolute folders in which operands are looked for first. */
  readonly modelPath?: readonly string[]
  /** What generated code imports the kernel by. The default is `aheadjs/runtime/kernel`. */
  readonly runtime?: string
  /** Build parsers that report each rule and token. */
  readonly trace?: boolean
}

export interface Composition {
  /** The file's name without its extension. */
  readonly name: string
  /** The language module, in plain JavaScript. Absent if there are errors. */
  readonly code?: string
  /** All of them, advice too. */
  readonly diagnostics: readonly Diagnostic[]
  /** Base first, without the kernel. */
  readonly layers: readonly Layer[]
  readonly refinements: readonly RefinementModule[]
  /** Complete also when there are errors. */
  readonly dependencies: Dependencies
}

/** Every call reads its files again and reuses the work done on those that are unchanged. Bad input never throws. */
export interface Composer {
  /** Composes an `.equation`, `.equations` or `.b` file. */
  compose(path: string): Promise<Composition>
  /** Rewrites one refinement file. It needs no earlier `compose`. */
  refine(id: string): Promise<RewrittenRefinement>
  /** Walks the package that holds `folder`. */
  survey(folder: string): Promise<Project>
  /** Declarations for a project's languages and their layers. */
  declare(project: Project): Promise<Declarations>
  /** Self-contained declarations for the language at `path`, once it is bundled into the `.mjs` file `bundle`. */
  declareBundle(path: string, bundle: string): Promise<GeneratedFile[]>
}
