// What a language's grammars and refinements say of each of its classes.
import {
  type Grammar,
  type LoadedLanguage,
  type NodeClass,
  type Production,
  type Refinement,
  type SourceFile,
  type Span,
  classOf,
  describeClasses,
  printRule,
  specifierFrom,
  statementsOf,
  symbolsOf,
} from '@aheadjs/core'
import { dirname } from 'pathe'
import { commentAbove, leadOf } from './comments.js'

export interface Member {
  /** As it is declared, without its body. */
  readonly signature: string
  readonly comment: string
}

export interface Entry {
  readonly name: string
  /** Absent for a class that only scripts have. */
  readonly generated?: NodeClass
  readonly parents: readonly string[]
  readonly syntax: readonly string[]
  /** Those that give it syntax, base first, and then those that refine it. */
  readonly layers: Set<string>
  readonly comments: Set<string>
  /** By name. */
  readonly members: Map<string, Member>
}

type ScriptClass = Refinement['classes'][number]

export function entriesOf(language: LoadedLanguage): Entry[] {
  // An operand is relative to whichever file lists it, which a reader cannot know.
  const layers = language.layers.map((layer) =>
    layer.name.startsWith('.') ? { ...layer, name: specifierFrom(dirname(language.path), layer.path) } : layer,
  )
  const layerOf = new Map<SourceFile, string>(
    layers.flatMap(({ name, grammars }) => grammars.map(({ file }) => [file, name] as const)),
  )
  const { grammar, classes } = describeClasses(layers)
  const superclasses = statementsOf(layers, 'superclass')
  const ancestors = ancestorsIn(classes)

  const entries = new Map<string, Entry>()
  for (const generated of classes) {
    const { name, parent, otherAncestors, span } = generated
    const above = [parent, ...otherAncestors]
    const pieces = productionsOf(name, grammar).flatMap((each) => [each, ...symbolsOf(each.body)])
    const spans = [span, ...pieces.map((each) => each.span)]
    spans.push(...superclasses.flatMap((each) => (each.name.text === name ? each.name.span : [])))
    entries.set(name, {
      name,
      generated,
      parents: above.filter((each) => !above.some((other) => ancestors.get(other)?.has(each))),
      syntax: syntaxOf(name, grammar),
      layers: new Set([...layerOf].flatMap(([file, layer]) => (spans.some((each) => each.file === file) ? layer : []))),
      comments: new Set(commentsOf(generated, grammar)),
      members: new Map(),
    })
  }
  for (const { name: layer, parts } of layers)
    for (const { refinement } of parts)
      for (const declared of refinement.classes) addDeclaration(entries, declared, refinement.file, layer)
  return [...entries.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

function ancestorsIn(classes: readonly NodeClass[]): Map<string, Set<string>> {
  const ancestors = new Map<string, Set<string>>()
  for (const { name, parent, otherAncestors } of classes)
    ancestors.set(name, new Set([parent, ...otherAncestors].flatMap((each) => [each, ...(ancestors.get(each) ?? [])])))
  return ancestors
}

function productionsOf(name: string, grammar: Grammar): Production[] {
  return [...grammar.rules.values()].flatMap(({ productions }) =>
    productions.filter((each) => classOf(each, grammar) === name),
  )
}

/** The productions that make its nodes. Those of its subclasses are in their own entries. */
function syntaxOf(name: string, grammar: Grammar): string[] {
  return [...grammar.rules.values()].flatMap((rule) => {
    const productions = rule.productions.filter(
      (each) => classOf(each, grammar) === name || rule.mark?.name?.text === name,
    )
    const narrowings = rule.narrowings?.filter(({ target }) => target.text === name)
    return productions.length > 0 ? printRule({ ...rule, productions, narrowings }, grammar) : []
  })
}

/** A comment is about the first thing on the line below it, and about a rule's one production there too. */
function commentsOf({ name, span }: NodeClass, grammar: Grammar): string[] {
  const above = ({ file, start }: Span, lead: RegExp): string =>
    lead.test(leadOf(file, start)) ? commentAbove(file, start) : ''
  const ofProductions = statementsOf(grammar.layers, 'rule').flatMap(({ alternatives }) =>
    alternatives
      .filter((each) => each.name?.text === name)
      .map((each) => above(each.span, alternatives.length === 1 ? /^[^;]*$/ : /^\s*[:|]?\s*$/)),
  )
  const isNamedByProduction = !grammar.rules.has(name) && ofProductions.length > 0
  return [isNamedByProduction ? '' : above(span, /^\s*(%abstract\s+)?$/), ...ofProductions].filter(Boolean)
}

function addDeclaration(entries: Map<string, Entry>, declared: ScriptClass, file: SourceFile, layer: string): void {
  const { name, parent, statement, node } = declared
  const parents = parent && parent.name !== name ? [parent.name] : []
  const entry = entries.get(name) ?? {
    name,
    parents,
    syntax: [],
    layers: new Set(),
    comments: new Set(),
    members: new Map(),
  }
  const comment = commentAbove(file, statement.start!)
  entries.set(name, entry)
  entry.layers.add(layer)
  if (comment) entry.comments.add(comment)

  for (const member of declared.members.filter((each) => !each.name.startsWith('$'))) {
    const { start } = member.span
    const written = node.body.body.find((each) => each.start! <= start && start < each.end!)
    if (!written || ('accessibility' in written && written.accessibility && written.accessibility !== 'public'))
      continue
    const rest = 'body' in written ? written.body : 'value' in written ? written.value : undefined
    const end = rest && 'start' in rest ? rest.start! : written.end!
    const isFirstOnLine = leadOf(file, written.start!).trim() === ''
    const key = member.kind === 'setter' ? `set ${member.name}` : member.name
    entry.members.set(key, {
      signature: file.text
        .slice(written.start!, end)
        .replace(/^((declare|abstract|override|public)\s+)*|[\s;=]+$/g, ''),
      // An override keeps what an earlier layer said.
      comment: (isFirstOnLine && commentAbove(file, written.start!)) || (entry.members.get(key)?.comment ?? ''),
    })
  }
}
