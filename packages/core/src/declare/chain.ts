// A language's types are an ordinary chain of classes: the kernel's and the grammar's, whose parents and fields name the
// final classes, then a copy of each refinement file that extends the link before it.
import { basename, dirname, join, resolve } from 'pathe'
import { exportName } from '../emit/code.js'
import type { Files } from '../files/files.js'
import { exportedTargets, findPackage, splitSpecifier } from '../files/packages.js'
import { isInstalled, isRelative } from '../files/paths.js'
import { linkedExport, resolveScript } from '../refine/neighbours.js'
import { type Refinement, isLayerSpecifier, isRefining } from '../refine/refinement.js'
import type { LanguageClass, Part, Stack } from '../refine/stack.js'
import { isTypeScript } from '../refine/syntax.js'
import type { SourceFile } from '../text/source.js'
import { baseName, copyOf, finalNamespace } from './copy.js'
import { header, link } from './generated.js'
import { type GrammarTypes, guestNamespace } from './grammar-types.js'
import { kernelTypes } from './kernel-types.generated.js'
import { type MappedText, declarationMap } from './mapped.js'
import type { GeneratedFile } from './project.js'

export interface ChainOptions {
  readonly folder: string
  readonly grammar: GrammarTypes
  readonly stack: Stack
  /** By name, each embedded language's module of final classes. */
  readonly guests: ReadonlyMap<string, string>
  /** Copy the layers' ordinary modules too, so that nothing points out of the folder. */
  readonly isSelfContained?: boolean
  /** Parts whose real files are the last link, in place of their copies. */
  readonly realParts?: readonly Part[]
}

/** A language exports these too, or TypeScript could not name them in the declarations of a library that uses it. */
const KERNEL_TYPES =
  `Child Completion Declaration ErrorFacts FormatOptions Gap Language NameProblem NamesOptions ParseOptions
  Recovered Reference ResolvedNames Spot StreamSource TraceEvent`.split(/\s+/)

export function entryOf(folder: string): string {
  return join(folder, 'language.d.mts')
}

export class Chain {
  /** The module of the final classes. */
  readonly entry: string
  readonly #files: Files
  readonly #options: ChainOptions
  readonly #copies = new Map<SourceFile, string>()
  readonly #texts = new Map<string, string>()

  constructor(files: Files, options: ChainOptions) {
    this.#files = files
    this.#options = options
    this.entry = entryOf(options.folder)
    for (const { refinement } of options.stack.parts) this.pathOfCopy(refinement.file)
  }

  async generate(): Promise<GeneratedFile[]> {
    const { folder, grammar, guests, stack } = this.#options
    const imports = [...guests].map(
      ([name, entry]) => `import type * as ${guestNamespace(name)} from ${link(this.entry, entry)}\n`,
    )
    const renamed = [...stack.classes.values()].flatMap(({ tool, name }) =>
      tool && tool !== name ? `export { ${tool} as ${name} }\n` : [],
    )
    this.#texts.set(join(folder, 'kernel.d.mts'), kernelTypes + renamed.join(''))
    const classes = join(folder, 'grammar.d.mts')
    this.#texts.set(classes, imports.join('') + grammar.text + this.#mapOf(classes, grammar, imports.join('')))
    this.#texts.set(this.entry, this.#language())
    // Copying a file adds the helpers that it imports to this map.
    for (const [file, path] of this.#copies) this.#texts.set(path, await this.#copy(file, path))
    return [...this.#texts].map(([path, text]) => ({ path, text: header + text }))
  }

  /** What the module of the final classes exports. */
  get names(): string[] {
    const { classes, exports, tools } = this.#options.stack
    const types = ['AnyNode', '$Rules', '$Visitor', ...KERNEL_TYPES.map((name) => `$${name}`)]
    return [
      ...new Set(['default', 'recover', 'complete', ...tools.values(), ...types, ...classes.keys(), ...exports.keys()]),
    ]
  }

  /** Where a class stands after the first `count` of its declarations. */
  pathOfClass({ generated, declarations }: LanguageClass, count: number): string {
    if (count > 0) return this.pathOfCopy(declarations[count - 1].part.refinement.file)
    return join(this.#options.folder, generated ? 'grammar.d.mts' : 'kernel.d.mts')
  }

  pathOfCopy(file: SourceFile): string {
    if (!this.#copies.has(file)) {
      const name = `${this.#copies.size + 1}-${basename(file.path)
        .replace(/(\.d)?\.\w+$/, '')
        .replace(/[^\w-]/g, '_')}`
      this.#copies.set(file, join(this.#options.folder, name + (copyOf(file)?.extension ?? '.d.mts')))
    }
    return this.#copies.get(file)!
  }

  #pathOfPart(part: Part): string {
    const { file } = part.refinement
    return this.#options.realParts?.includes(part) ? file.path : this.pathOfCopy(file)
  }

  #language(): string {
    const { stack, folder, realParts = [] } = this.#options
    // A layer may export a type of the name, and two statements cannot export one name.
    const tools = [...stack.tools].flatMap(([tool, name]) => (stack.exports.has(name) ? [] : `$$${tool} as ${name}, `))
    const lines = [
      `export { default, recover, complete, ${tools.join('')}type AnyNode, type $Rules, type $Visitor } from ${link(this.entry, join(folder, 'grammar.d.mts'))}`,
      `export type { ${KERNEL_TYPES.map((name) => `${name} as $${name}`).join(', ')} } from ${link(this.entry, join(folder, 'kernel.d.mts'))}`,
    ]
    for (const entry of stack.classes.values()) {
      const real = entry.declarations.filter(({ part }) => realParts.includes(part))
      // Of several real files none extends another, so only the last copy has all their members.
      const path =
        real.length === 1 ? this.#pathOfPart(real[0].part) : this.pathOfClass(entry, entry.declarations.length)
      lines.push(`export { ${entry.name} } from ${link(this.entry, path)}`)
    }
    for (const [name, { entry, part }] of stack.exports) {
      lines.push(
        `export ${entry.isType ? 'type ' : ''}{ ${exportName(name)} } from ${link(this.entry, this.#pathOfPart(part))}`,
      )
    }
    return `${lines.join('\n')}\n`
  }

  async #copy(file: SourceFile, path: string): Promise<string> {
    const copy = copyOf(file)
    if (!copy) return 'export {}\n'
    const quoted: string[] = []
    for (const specifier of copy.specifiers) {
      const target = await this.#resolve(specifier, file)
      quoted.push(target ? link(path, target) : JSON.stringify(specifier))
    }
    const linked = copy.linkedTo(quoted)
    const imports = [`import * as ${finalNamespace} from ${link(path, this.entry)}`]
    for (const entry of this.#partOf(file)?.refinement.classes.filter(isRefining) ?? []) {
      const refined = this.#options.stack.classes.get(entry.name)
      const count = refined?.declarations.findIndex((declaration) => declaration.entry === entry) ?? -1
      if (count >= 0)
        imports.push(
          `import { ${entry.name} as ${baseName(entry.name)} } from ${link(path, this.pathOfClass(refined!, count))}`,
        )
    }
    return `${linked.text}\n;${imports.join('\n')}\nexport {}\n${this.#mapOf(path, linked)}`
  }

  #mapOf(path: string, mapped: MappedText, lead = ''): string {
    return this.#options.isSelfContained ? '' : declarationMap(path, header + lead, mapped)
  }

  #partOf(file: SourceFile): Part | undefined {
    return this.#options.stack.parts.find(({ refinement }) => refinement.file === file)
  }

  /** The file that a copy must import in place of `specifier`; nothing if that can stay. */
  async #resolve(specifier: string, importer: SourceFile): Promise<string | undefined> {
    const { isSelfContained } = this.#options
    if (isLayerSpecifier(specifier)) return this.entry
    if (!isRelative(specifier))
      return isSelfContained ? undefined : this.#hiddenPackage(specifier, dirname(importer.path))
    const file = await resolveScript(this.#files, specifier, importer.path, true)
    if (!file) return isSelfContained ? undefined : resolve(dirname(importer.path), specifier)
    const part = this.#partOf(file)
    if (part) return this.#sibling(part.refinement)
    // The real file keeps a class with private members the same class as the one that the app imports.
    return isSelfContained || isInstalled(file.path) || !isTypeScript(file) ? this.pathOfCopy(file) : file.path
  }

  /** A refinement file as another sees it: with its classes in their final form. */
  #sibling(refinement: Refinement): string {
    const copy = this.pathOfCopy(refinement.file)
    const path = copy.replace(/(\.d)?\.mts$/, '.final.d.mts')
    const finals = refinement.shape.exports.flatMap(({ name }) => {
      const final = linkedExport(refinement, name)
      return final === undefined ? [] : [`${exportName(final)} as ${exportName(name)}`]
    })
    this.#texts.set(
      path,
      `export * from ${link(path, copy)}\nexport { ${finals.join(', ')} } from ${link(path, this.entry)}\n`,
    )
    return path
  }

  /** The types of a package that a layer can import and the chain's folder cannot, as under pnpm. */
  async #hiddenPackage(specifier: string, home: string): Promise<string | undefined> {
    const { name, rest } = splitSpecifier(specifier)
    const find = async (from: string): Promise<string | undefined> => {
      const folder = await findPackage(this.#files, name, from)
      return folder && this.#files.realPath(folder)
    }
    const folder = await find(home)
    if (!folder || folder === (await find(this.#options.folder))) return undefined
    const manifest = await this.#files.manifest(folder)
    const main = manifest.types ?? manifest.typings ?? manifest.main ?? 'index.js'
    return join(folder, exportedTargets(manifest, rest, ['types'])[0] ?? (rest || String(main)))
  }
}
