// Every place where a language's rules, tokens and classes are named.
import {
  type Grammar,
  type LoadedLanguage,
  type NodeClass,
  type Occurrence,
  describeClasses,
  guestsOf,
  isLayerSpecifier,
  loadExamples,
  namesInExamples,
  namesInGrammar,
  namesInScript,
  onceEach,
} from '@aheadjs/core'
import type { Snapshot } from '../snapshot.js'

/** Its space is settled, by the language that it is in. */
export type Mention = Occurrence & { readonly space: 'class' | 'token' }

export const describe: (language: LoadedLanguage) => { grammar: Grammar; classes: readonly NodeClass[] } = onceEach(
  ({ layers }) => describeClasses(layers),
)

/** Base first. It leaves out what the grammars name in the languages that they embed. */
export const inGrammars: (language: LoadedLanguage) => Mention[] = onceEach((language) =>
  settled(
    language,
    writtenIn(language).filter(({ guest }) => !guest),
  ),
)

function writtenIn({ layers }: LoadedLanguage): Occurrence[] {
  return layers.flatMap(({ grammars }) => grammars.flatMap(namesInGrammar))
}

function settled(language: LoadedLanguage, occurrences: readonly Occurrence[]): Mention[] {
  const rules = new Set(writtenIn(language).flatMap(({ name, defines }) => (defines === 'rule' ? name : [])))
  return occurrences.map((each) =>
    each.space === 'symbol' ? { ...each, space: rules.has(each.name) ? 'class' : 'token' } : (each as Mention),
  )
}

/** With those in its examples, in its hosts' grammars, and if asked in its refinements and importers. */
export async function mentionsIn(
  snapshot: Snapshot,
  language: LoadedLanguage,
  withScripts: boolean,
): Promise<Mention[]> {
  const examples = await Promise.all(language.layers.map((layer) => loadExamples(snapshot.files, layer)))
  const inHosts = (await snapshot.languages()).flatMap((host) => {
    const guests = guestsOf(host.layers)
    return guests.size > 0
      ? writtenIn(host).filter(({ guest }) => guest && guests.get(guest)?.language.path === language.path)
      : []
  })
  const inExamples = examples.flatMap((found) => namesInExamples(found.examples))
  const more = [...inHosts, ...inExamples, ...(withScripts ? await inScripts(snapshot, language) : [])]
  return [...inGrammars(language), ...settled(language, more)]
}

async function inScripts(snapshot: Snapshot, language: LoadedLanguage): Promise<Occurrence[]> {
  const isSymbolField = (className: string, field: string): boolean =>
    describe(language).classes.some(
      ({ name, fields }) => name === className && fields.some((each) => each.name === field && !each.hasLabel),
    )
  const found = language.layers
    .flatMap(({ refinementFiles }) => refinementFiles)
    .flatMap((file) => namesInScript(file, isLayerSpecifier, isSymbolField))
  const imports = (await snapshot.projects())
    .flatMap((project) => project.imports)
    .filter(({ path }) => path === language.path)
  for (const { importer, specifier } of imports) {
    const file = await snapshot.read(importer)
    if (file)
      found.push(
        ...namesInScript(
          file,
          (each) => each === specifier,
          () => false,
        ).filter(({ defines }) => !defines),
      )
  }
  return found
}
