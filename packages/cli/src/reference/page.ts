// A language's reference, as one page of Markdown.
import { generatedMark } from '@aheadjs/configure'
import type { Field, LoadedLanguage } from '@aheadjs/core'
import { basename } from 'pathe'
import { type Entry, entriesOf } from './entries.js'
import { anchorsOf, code, fenced, plain } from './markdown.js'

type Link = (name: string) => string

export function referenceOf(language: LoadedLanguage): string {
  const title = `The classes of ${basename(language.path)}`
  const entries = entriesOf(language)
  const [, ...anchors] = anchorsOf([title, ...entries.map(({ name }) => name)])
  const places = new Map(entries.map(({ name }, at) => [name, anchors[at]]))
  const link: Link = (name) => (places.has(name) ? `[${plain(name)}](#${places.get(name)})` : plain(name))
  const beneath = (name: string): string[] => entries.flatMap((each) => (each.parents.includes(name) ? each.name : []))
  const tops = entries.filter(
    ({ name, parents }) => beneath(name).length > 0 && !parents.some((each) => places.has(each)),
  )
  const blocks = [
    `<!-- ${generatedMark}. -->`,
    `# ${plain(title)}`,
    'Each class lists what it adds. It also has the members of its parents.',
    ...(tops.length > 0 ? [`The most general classes: ${tops.map(({ name }) => link(name)).join(', ')}.`] : []),
    ...entries.flatMap((entry) => sectionOf(entry, beneath(entry.name), link)),
  ]
  return `${blocks.join('\n\n')}\n`
}

function sectionOf(entry: Entry, subclasses: readonly string[], link: Link): string[] {
  const { name, generated, parents, syntax, layers, comments, members } = entry
  const item = (label: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [`- ${label}: ${parts.join(', ')}`] : []
  const facts = [
    ...(generated && !generated.isConcrete ? ['- Abstract: no node has exactly this class'] : []),
    ...item('Parents', parents.map(link)),
    ...item('Subclasses', subclasses.map(link)),
    ...item('Layers', [...layers].map(code)),
    ...item('Items', generated?.list?.items.map(link) ?? []),
  ]
  const fields = (generated?.fields ?? []).map((field) => `| ${code(field.name)} | ${typeOf(field, link)} |`)
  const described = [...members.values()].map(
    ({ signature, comment }) => `- ${code(signature)}${comment && `: ${plain(comment)}`}`,
  )
  return [
    `## ${plain(name)}`,
    ...[...comments].flatMap((comment) => comment.split(/\n\s*\n/)).map(plain),
    facts.join('\n'),
    syntax.length > 0 ? fenced(syntax) : '',
    fields.length > 0 ? ['| Field | Holds |', '| --- | --- |', ...fields].join('\n') : '',
    ...(described.length > 0 ? ['Members:', described.join('\n')] : []),
  ].filter(Boolean)
}

function typeOf({ types, count }: Field, link: Link): string {
  const type = types.map(link).join(' or ')
  return count === 'many' ? `An array of ${type}` : count === 'optional' ? `${type}, or null` : type
}
