import { basename, dirname, join } from 'pathe'
import type { ListedLayer } from '../equation/expand.js'
import { type Files, isFailure, unreadable } from '../files/files.js'
import { isExamplesPath, languageName } from '../files/paths.js'
import { type Example, readExamples } from '../read/read-examples.js'
import { onceEach } from '../support/recent-map.js'
import type { Diagnostic } from '../text/diagnostic.js'

export interface LayerExamples {
  readonly paths: readonly string[]
  readonly examples: readonly Example[]
  readonly diagnostics: readonly Diagnostic[]
}

const readOnce = onceEach(readExamples)

/** Those in a layer's folder are its own; for a layer that is one file, those beside it under its name. */
export function isExamplesOf(layer: Pick<ListedLayer, 'path' | 'isFolder'>, path: string): boolean {
  const name = basename(path)
  if (!isExamplesPath(name) || dirname(path) !== folderOf(layer)) return false
  return layer.isFolder ? !name.startsWith('.') : name.replace(/\.\w+$/, '') === languageName(layer.path)
}

function folderOf({ path, isFolder }: Pick<ListedLayer, 'path' | 'isFolder'>): string {
  return isFolder ? path : dirname(path)
}

export async function loadExamples(files: Files, layer: ListedLayer): Promise<LayerExamples> {
  const folder = folderOf(layer)
  const paths = (await files.listOrNone(folder)).filter(isExamplesPath).map((name) => join(folder, name))
  const found: { paths: string[]; examples: Example[]; diagnostics: Diagnostic[] } = {
    paths: [],
    examples: [],
    diagnostics: [],
  }
  for (const path of paths.filter((each) => isExamplesOf(layer, each))) {
    const real = await files.realPath(path)
    if ((await files.kind(real)) === 'folder') continue
    const file = await files.read(real)
    const { examples, diagnostics } = isFailure(file)
      ? { examples: [], diagnostics: [unreadable(real, file.reason, layer.span)] }
      : readOnce(file)
    found.paths.push(real)
    found.examples = found.examples.concat(examples)
    found.diagnostics = found.diagnostics.concat(diagnostics)
  }
  return found
}
