import { readdirSync } from 'node:fs'
import {
  type Composer,
  Files,
  type LoadedLanguage,
  type Project,
  Sources,
  ancestorsOf,
  createComposer,
  type Host,
  type SourceFile,
  loadLanguage,
} from '@aheadjs/core'
import { createNodeHost } from '@aheadjs/unplugin'

const sources = new Sources()

/** A language's layers and files, with no analysis. */
export function readLanguage(path: string, modelPath: readonly string[] = []): Promise<LoadedLanguage> {
  return loadLanguage(new Files(createNodeHost(), sources), path, modelPath)
}

/** A composer that also sees an equation which may exist only in memory. */
export function composerWith(file: SourceFile, modelPath?: readonly string[]): Composer {
  const disk: Host = createNodeHost()
  const host: Host = {
    kind: (path) => (path === file.path ? 'file' : disk.kind(path)),
    readFile: (path) => (path === file.path ? file.text : disk.readFile(path)),
    readFolder: (path) => disk.readFolder(path),
    realPath: (path) => (path === file.path ? path : disk.realPath!(path)),
  }
  return createComposer(host, { modelPath })
}

/** The package that holds `folder`, with some languages that a survey may not find. */
export async function surveyProject(composer: Composer, folder: string, more: readonly string[]): Promise<Project> {
  const project = await composer.survey(rootOf(folder))
  return { ...project, languages: [...new Set([...project.languages, ...more])] }
}

/** A project need not be a package. Then its root is the nearest folder that has its build files or its equations. */
function rootOf(folder: string): string {
  const ancestors = ancestorsOf(folder)
  const nearestWith = (pattern: RegExp): string | undefined =>
    ancestors.find((ancestor) => entriesOf(ancestor).some((name) => pattern.test(name)))
  return (
    nearestWith(/^package\.json$/) ?? nearestWith(/^equations$|\.build\.mjs$/) ?? nearestWith(/\.equations?$/) ?? folder
  )
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
