// Decides which files a layer lacks.
import { readdirSync } from 'node:fs'
import { Failure } from '@aheadjs/configure'
import { didYouMean, kernelClasses } from '@aheadjs/core'
import { Lattice } from './lattice.js'
import type { Method } from './method.js'
import type { Surroundings } from './surroundings.js'
import { type Scope, classTemplate, mainTemplate } from './templates.js'
import { meaningOf } from './type-names.js'

export interface Request {
  readonly classes: readonly string[]
  /** Whether the classes of the layer's grammars are wanted too. */
  readonly isForGrammars: boolean
  readonly methods: readonly Method[]
  readonly start?: string
  readonly kernel?: boolean
  readonly main?: 'stdin' | 'files'
}

export interface Plan {
  /** By file name. */
  readonly files: ReadonlyMap<string, string>
  readonly notes: readonly string[]
}

const nodeMembers = 'type start end parent children text arg tok print dump accept toString toJSON items separators'

export function planLayer(request: Request, surroundings: Surroundings): Plan {
  const lattice = new Lattice(surroundings)
  const methods = request.methods.length > 0 ? request.methods : lattice.commonMethods()
  const notes: string[] = []
  const wanted = wantedClasses(request, lattice, surroundings)
  checkMethods(request.methods, wanted, lattice)
  const { start = lattice.start } = request
  if (request.start !== undefined && !lattice.rules.includes(request.start))
    throw new Failure(`There is no rule ${request.start}.`, didYouMean(request.start, lattice.rules))

  const files = new Map<string, string>()
  // In lower case, since two names that differ only in case are one file on some systems.
  const taken = new Set(readdirSync(surroundings.folder).map((name) => name.toLowerCase().replace(/\.m?[jt]s$/, '')))
  const add = (name: string, text: string): void => {
    let stem = name
    for (let number = 2; taken.has(stem.toLowerCase()); number++) stem = `${name}.${number}`
    taken.add(stem.toLowerCase())
    files.set(`${stem}.ts`, text)
  }
  const scope: Scope = {
    lattice,
    meaningOf(name, method) {
      const meaning = meaningOf(name, method, lattice, surroundings)
      if (meaning.kind !== 'new' || files.has(`${name}.ts`)) return meaning
      if (taken.has(name.toLowerCase()))
        throw new Failure(`The type ${name} is not declared.`, 'Export it from a file in the layer.')
      add(name, `export interface ${name} {}\n`)
      notes.push(`Nothing declared the type ${name}, so ${name}.ts has an empty one.`)
      return meaning
    },
  }

  const isMissing = (name: string): boolean => !lattice.isRefinedHere(name)
  for (const name of wanted.filter(isMissing)) {
    const isNode = !kernelClasses.includes(name) || name === 'AstNode' || name === 'AstList'
    const owed = lattice.classes.get(name)?.isConcrete
      ? [...lattice.methods(name).values()].filter((method) => method.isAbstract)
      : []
    const own = isNode ? [...new Map([...owed, ...methods].map((method) => [method.name, method])).values()] : []
    add(name, classTemplate(name, own, scope))
    lattice.add(
      name,
      own.map((method) => ({ ...method, isAbstract: false })),
    )
  }
  if (request.main && isMissing('Main')) add('Main', mainTemplate({ input: request.main, start }, methods, scope))

  for (const { name } of request.methods) {
    const lacking = wanted.filter((owner) => lattice.classes.has(owner) && !lattice.methods(owner).has(name))
    if (lacking.length > 0)
      notes.push(`Existing classes are left as they are, so ${name}() is not in ${lacking.join(', ')}.`)
  }
  return { files, notes }
}

/** Each after its ancestors, and lists last, since a list's template calls those of its items. */
function wantedClasses(request: Request, lattice: Lattice, { visible, grammars }: Surroundings): string[] {
  const named = new Set([...(request.kernel ? ['AstNode', 'AstList'] : []), ...request.classes])
  const syntaxes = request.isForGrammars ? visible.flatMap((layer) => layer.grammars) : []
  for (const { file, statements } of syntaxes.filter(({ file }) => grammars.includes(file.path))) {
    const required = new Set(
      statements.flatMap((statement) => (statement.kind === 'require' ? [statement.name.text] : [])),
    )
    const made = statements.flatMap((statement) => (statement.kind === 'rule' ? statement.alternatives : []))
    for (const { name, span } of lattice.classes.values()) {
      const isDefined = span.file.path === file.path && !required.has(name)
      if (isDefined || made.some((alternative) => alternative.name?.text === name)) named.add(name)
    }
  }

  const known = [...kernelClasses, ...lattice.classes.keys()]
  const unknown = [...named].find((name) => !known.includes(name))
  if (unknown && lattice.classes.size > 0)
    throw new Failure(`No layer before this one has a class ${unknown}.`, didYouMean(unknown, known))
  const isInList = (name: string): boolean => lattice.classes.has(name) && lattice.lineage(name).includes('AstList')
  const ordered = [...new Set([...known, ...named])].filter(
    (name) => named.has(name) && !(name === 'Main' && request.main),
  )
  return [...ordered.filter((name) => !isInList(name)), ...ordered.filter(isInList)]
}

function checkMethods(methods: readonly Method[], classes: readonly string[], lattice: Lattice): void {
  for (const [index, { name }] of methods.entries()) {
    const hint = 'Give the method another name.'
    if (nodeMembers.split(' ').includes(name)) throw new Failure(`Nodes have a member ${name} already.`, hint)
    if (methods.findIndex((method) => method.name === name) < index)
      throw new Failure(`Two methods are named ${name}.`, hint)
    const owner = [...lattice.classes.values()].find(
      (entry) =>
        entry.fields.some((field) => field.name === name) &&
        lattice.lineage(entry.name).some((kind) => classes.includes(kind)),
    )
    if (owner) throw new Failure(`The class ${owner.name} has a field ${name} already.`, hint)
  }
}
