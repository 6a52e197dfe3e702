import { dirname, isAbsolute, join, resolve } from 'pathe'
import { type Files, ancestorsOf } from '../files/files.js'
import { followMove } from '../files/moves.js'
import { exportedTargets, findPackage, splitSpecifier } from '../files/packages.js'
import { isRelative } from '../files/paths.js'

/** A route to try from a folder. */
export interface Place {
  readonly folder: string
  readonly route: string
}

export interface Search {
  /** The real path. */
  readonly found?: string
  /** Where it was looked for, in order. */
  readonly places: readonly Place[]
}

/** Looks for an operand of the equation at `equation`. */
export async function findOperand(
  files: Files,
  operand: string,
  equation: string,
  modelPath: readonly string[],
): Promise<Search> {
  const places: Place[] = []
  for await (const place of placesFor(files, operand, equation, modelPath)) {
    places.push(place)
    const path = await followMove(files, resolve(place.folder, place.route))
    if ((await files.kind(path)) && (await isSpeltExactly(files, place))) {
      return { found: await files.realPath(path), places }
    }
    files.dependOn('missing', path)
  }
  return { places }
}

async function* placesFor(
  files: Files,
  route: string,
  equation: string,
  modelPath: readonly string[],
): AsyncGenerator<Place> {
  const home = dirname(equation)
  if (isAbsolute(route)) return yield { folder: dirname(route), route: resolve(route) }
  if (isRelative(route)) return yield { folder: home, route }

  for (const folder of modelPath) yield { folder, route }
  const root = await files.packageRoot(home)
  for (const folder of ancestorsOf(home)) {
    yield { folder, route }
    if (folder === root) break
  }
  yield* placesInPackage(files, route, home)
  const aliased = await files.resolve(route, equation)
  if (aliased && isAbsolute(aliased)) yield { folder: dirname(aliased), route: aliased }
}

/** With this condition, an export that is a built language names the equation that it was built from. */
const sourceCondition = 'ahead'

/** A package's `exports` are followed, but they hide nothing: they cannot name a folder, which is what a layer is. */
export async function* placesInPackage(files: Files, specifier: string, home: string): AsyncGenerator<Place> {
  const { name, rest } = splitSpecifier(specifier)
  const folder = await findPackage(files, name, home)
  if (!folder) return
  const manifest = await files.manifest(folder)
  if (manifest.exports) files.dependOn('files', await files.realPath(join(folder, 'package.json')))
  const targets = exportedTargets(manifest, rest, [sourceCondition]).filter((target) => !/\.[cm]?[jt]s$/.test(target))
  for (const route of [...targets, rest]) yield { folder, route }
}

/** A name in the wrong letter case must fail on every file system, or it would fail only on a colleague's. */
async function isSpeltExactly(files: Files, { folder, route }: Place): Promise<boolean> {
  if (isAbsolute(route)) return true
  for (const segment of route.split('/')) {
    const names = await files.listOrNone(folder)
    if (!names.includes(segment) && names.some((name) => name.toLowerCase() === segment.toLowerCase())) return false
    folder = join(folder, segment)
  }
  return true
}
