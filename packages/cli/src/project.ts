import {
  type Composer,
  Files,
  type LoadedLanguage,
  type Project,
  Sources,
  createComposer,
  type SourceFile,
  loadLanguage,
  overlay,
} from '@aheadjs/core'
import { createNodeHost, projectRootOf } from '@aheadjs/unplugin'

const sources = new Sources()

export function openFiles(): Files {
  return new Files(createNodeHost(), sources)
}

/** A language's layers and files, with no analysis. */
export function readLanguage(path: string, modelPath: readonly string[] = []): Promise<LoadedLanguage> {
  return loadLanguage(openFiles(), path, modelPath)
}

/** A composer that also sees an equation which may exist only in memory. */
export function composerWith(file: SourceFile, modelPath?: readonly string[]): Composer {
  return createComposer(overlay(createNodeHost(), new Map([[file.path, file.text]])), { modelPath })
}

/** The package that holds `folder`, with some languages that a survey may not find. */
export async function surveyProject(composer: Composer, folder: string, more: readonly string[]): Promise<Project> {
  const project = await composer.survey(projectRootOf(folder))
  return { ...project, languages: [...new Set([...project.languages, ...more])] }
}
