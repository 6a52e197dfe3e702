import { dirname, relative } from 'pathe'
import type { WiredModule } from '../emit/wiring.js'
import type { Files } from '../files/files.js'
import { hashOf, specifierFrom } from '../files/paths.js'
import { RecentMap } from '../support/recent-map.js'
import type { RefinementModule } from './modules.js'
import { type ExportedClass, type Link, isRefining } from './refinement.js'
import type { Part, Stack } from './stack.js'

const refinementId = /^(.*)(\?ahead=[\da-f]+)(?:&.*)?$/s

export function isRefinementId(id: string): boolean {
  return refinementId.test(id)
}

export function splitId(id: string): { path: string; query: string } {
  const [, path = id, query = ''] = refinementId.exec(id) ?? []
  return { path, query }
}

/** Gives each equation the query that makes its refinement modules its own. It is the same in every checkout. */
export class Queries {
  readonly #owners = new RecentMap<string, string>(10_000)

  async of(files: Files, equation: string, parts: readonly Part[]): Promise<string> {
    const root = await files.packageRoot(dirname(equation))
    const { name } = root ? await files.manifest(root) : {}
    const identity = name
      ? [name, relative(root!, equation)]
      : parts.map(({ layer }) => [relative(layer, equation), relative(equation, layer)])
    let hash = hashOf(JSON.stringify(identity))
    // Two installed versions of one package have the same name.
    for (let owner; (owner = this.#owners.get(hash) ?? equation) !== equation;)
      hash = hashOf(hash + relative(owner, equation))
    this.#owners.set(hash, equation)
    return `?ahead=${hash}`
  }
}

export function moduleOf({ refinement }: Part, equation: string, query: string): RefinementModule {
  const { path } = refinement.file
  return { path, id: path + query, specifier: specifierFrom(dirname(equation), path) + query }
}

export function wire(stack: Stack, part: Part, specifier: string): WiredModule {
  const { classes, links, file } = part.refinement
  const isImported = (): boolean =>
    stack.parts.some(({ refinement }) => [...refinement.siblings.values()].some((sibling) => sibling?.file === file))
  // To link a tool's class would keep it in every bundle.
  const isIdleTool = ({ name, isOnlyExported }: Link): boolean =>
    isOnlyExported === true && stack.classes.get(name)?.tool !== undefined && !isImported()
  return {
    specifier,
    refines: classes.filter(isRefining).map(({ name }) => name),
    adds: classes.filter((entry) => !isRefining(entry)).map(({ name, parent }) => ({ name, parent: parent?.name })),
    fields: classes.flatMap(({ members }) => members.flatMap(({ name, kind }) => (kind === 'field' ? name : []))),
    constructs: classes.filter(takesPartInConstruction).map(({ name }) => name),
    exports: [...stack.exports]
      .filter(([, winner]) => winner.part === part && !winner.entry.isType)
      .map(([name]) => name),
    links: links.map((link) => (isIdleTool(link) ? undefined : link.name)),
  }
}

/** Anything but plain methods and static members may: even a private method marks each instance. */
function takesPartInConstruction({ node, hasForeignParent }: ExportedClass): boolean {
  const isInert = (member: ExportedClass['node']['body']['body'][number]): boolean =>
    !('decorators' in member && member.decorators?.length) &&
    (member.type === 'ClassMethod'
      ? member.kind !== 'constructor'
      : member.type === 'TSDeclareMethod' || member.type === 'StaticBlock' || member.static === true)
  return hasForeignParent || Boolean(node.decorators?.length) || !node.body.body.every(isInert)
}
