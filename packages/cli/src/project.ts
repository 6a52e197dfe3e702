import { type Composer, Files, type LoadedLanguage, type Project, Sources, loadLanguage } from '@aheadjs/core'
import { createNodeHost } from '@aheadjs/unplugin'

const sources = new Sources()

/** A language's layers and files, with no analysis. */
export function readLanguage(path: string, modelPath: readonly string[] = []): Promise<LoadedLanguage> {
  return loadLanguage(new Files(createNodeHost(), sources), path, modelPath)
}

/** The package that holds `folder`, with some languages that a survey may not find. */
export async function surveyProject(composer: Composer, folder: string, more: readonly string[]): Promise<Project> {
  const project = await composer.survey(folder)
  return { ...project, languages: [...new Set([...project.languages, ...more])] }
}
