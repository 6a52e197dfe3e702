// Does a bundler's part: strips types, and joins the modules through blob URLs.
import type { Composer, Composition } from 'aheadjs/core'
import kernelSource from 'aheadjs/runtime/kernel?raw'
import toolsSource from 'aheadjs/runtime?raw'
import { transform } from 'sucrase'
import type { Mistake, Service } from './protocol.js'

export interface Token {
  readonly type: string
  readonly category: string
  readonly text: string
  readonly leading: string
  readonly start: number
  readonly end: number
  readonly missing?: true
  readonly skipped?: true
}

export interface Node {
  readonly type: string
  readonly start: number
  readonly end: number
  readonly children: (Node | Token)[]
  toJSON(): object
}

export interface LanguageModule {
  readonly default: { tokenize(text: string): Token[] }
  recover(text: string): { tree: Node; errors: Mistake[] }
  readonly complete: Service['complete']
}

export const kernelUrl: string = moduleUrl(kernelSource)
const toolsUrl = moduleUrl(toolsSource)

export async function link(
  composer: Composer,
  composition: Composition,
  files: Readonly<Record<string, string>>,
): Promise<LanguageModule> {
  const urls = new Map([['aheadjs/runtime', toolsUrl]])
  /** By path, the layers' ordinary modules. One that is being published has no URL yet, so a circle fails to load. */
  const helpers = new Map<string, string | undefined>()
  const made: string[] = []

  function publish(source: string, importer?: string): string {
    const relink = (whole: string, from: string, _: string, specifier: string): string => {
      const url = urls.get(specifier) ?? (importer && publishHelper(specifier, importer))
      return url ? from + JSON.stringify(url) : whole
    }
    const url = moduleUrl(source.replace(/\b(from\s*|import\s*)(["'])([^"'\n]+)\2/g, relink))
    made.push(url)
    return url
  }

  function publishHelper(specifier: string, importer: string): string | undefined {
    if (!specifier.startsWith('.')) return undefined
    const path = decodeURI(new URL(specifier, `file://${importer}`).pathname).replace(/\.js$/, '.ts')
    if (path in files && !helpers.has(path))
      helpers.set(path, undefined).set(path, publish(withoutTypes(files[path]), path))
    return helpers.get(path)
  }

  async function publishLanguage({ code, refinements, guests }: Composition): Promise<string> {
    const guestUrls: string[] = []
    for (const { path } of guests) {
      const guest = await composer.compose(path)
      if (guest.code === undefined) throw new Error(`${guest.name}: ${guest.diagnostics[0].message}`)
      guestUrls.push(await publishLanguage(guest))
    }
    guests.forEach(({ specifier }, at) => urls.set(specifier, guestUrls[at]))
    for (const { id, path, specifier } of refinements) {
      const refined = await composer.refine(id)
      urls.set(specifier, publish(withoutTypes(refined.code!), path))
    }
    return publish(code!)
  }

  try {
    return await import(/* @vite-ignore */ await publishLanguage(composition))
  } finally {
    for (const url of made) URL.revokeObjectURL(url)
  }
}

function withoutTypes(source: string): string {
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code
}

function moduleUrl(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))
}
