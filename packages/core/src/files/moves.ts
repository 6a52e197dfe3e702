// A folder's table of the layers that have moved out of it, which keeps their old paths working.
import { basename, join, resolve } from 'pathe'
import { type Files, ancestorsOf, isFailure } from './files.js'

const tableName = 'moved-layers.json'

/** Where `path` is now. The table wins over a folder at the old place, since a checkout leaves generated files there. */
export async function followMove(files: Files, path: string): Promise<string> {
  const steps = ancestorsOf(path)
  for (const [index, folder] of steps.slice(1).entries()) {
    if ((await files.kind(join(folder, tableName))) !== 'file') continue
    const target = (await tableIn(files, folder))[basename(steps[index])]
    if (typeof target === 'string') return resolve(folder, target) + path.slice(steps[index].length)
  }
  return path
}

/** A broken table moves nothing, so an old path is reported as missing where it is listed. */
async function tableIn(files: Files, folder: string): Promise<Readonly<Record<string, unknown>>> {
  const file = await files.read(join(folder, tableName))
  try {
    return isFailure(file) ? {} : Object(JSON.parse(file.text))
  } catch {
    return {}
  }
}
