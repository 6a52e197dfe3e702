// The text of each class. It passes the strictest of tsconfigs: every parameter is used, and `override` is exact.
import { parse } from '@babel/parser'
import type { Lattice } from './lattice.js'
import type { Method, Type } from './method.js'
import { placeholderFor } from './placeholder.js'
import { type Meaning, layerModule } from './type-names.js'

export interface Scope {
  readonly lattice: Lattice
  meaningOf(name: string, method: Method): Meaning
}

export interface MainOptions {
  readonly input: 'stdin' | 'files'
  readonly start: string | undefined
}

interface Import {
  readonly local: string
  readonly meaning: Meaning
  readonly isValue?: boolean
}

const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`)

/** A class of the grammar, `AstNode` or `AstList`. Call it before the lattice is given the class's new methods. */
export function classTemplate(name: string, methods: readonly Method[], scope: Scope): string {
  const entry = scope.lattice.classes.get(name)
  const fields = entry?.fields.map((field) => field.name) ?? []
  const members = methods.map((method) => {
    const inherited = scope.lattice.methods(name).get(method.name)
    const parameters = method.parameters.map(({ declaration }) => declaration).join(', ')
    const result = method.result ? `: ${method.result.text}` : ''
    const modifiers = `${inherited ? 'override ' : ''}${method.isAsync ? 'async ' : ''}`
    const body = inherited && !inherited.isAbstract ? [callOfSuper(method)] : freshBody(name, method, scope)
    return [`${modifiers}${method.name}${method.typeParameters}(${parameters})${result} {`, ...indent(body), '}']
  })
  const comment = fields.length > 0 ? [`// Fields: ${fields.join(', ')}`] : []
  const imports = methods.flatMap((method) => importsFor(method, scope))
  const isAbstract = entry ? !entry.isConcrete : name === 'AstNode' || name === 'AstList'
  return fileOf(name, isAbstract, comment, members, imports)
}

function argumentsOf({ parameters }: Method): string {
  return parameters.map(({ name, kind }) => (kind === 'rest' ? `...${name}` : name)).join(', ')
}

function isVoid({ result }: Method): boolean {
  return !result || /^(void|Promise\s*<\s*void\s*>)$/.test(result.text)
}

function callOfSuper(method: Method): string {
  const lead = method.result && isVoid(method) ? (method.isAsync ? 'await ' : '') : 'return '
  return `${lead}super.${method.name}(${argumentsOf(method)})`
}

function valueFor({ node }: Type, method: Method, scope: Scope): string | undefined {
  return placeholderFor(node, (name) => {
    const kind = method.typeNames.includes(name) ? scope.meaningOf(name, method).kind : undefined
    return kind === 'global' ? kind : kind === 'new' ? '{}' : undefined
  })
}

function freshBody(owner: string, method: Method, scope: Scope): string[] {
  const { lattice } = scope
  const free = (name: string): string =>
    method.parameters.some((other) => other.name === name) ? free(`${name}_`) : name
  const visit = (child: string): string =>
    `${method.isAsync ? 'await ' : ''}${child}.${method.name}(${argumentsOf(method)})`
  const items = lattice.classes.get(owner)?.list?.items ?? []
  const [child, item] = [free('child'), free('item')]
  const traversal =
    owner === 'AstNode'
      ? [`for (const ${child} of this.children) if (${child} instanceof AstNode) ${visit(child)}`]
      : items.length > 0 && items.every((name) => lattice.methods(name).has(method.name))
        ? [`for (const ${item} of this) ${visit(item)}`]
        : method.parameters.map(({ name }) => `void ${name}`)
  if (isVoid(method)) return traversal

  const isItself = ['this', ...lattice.lineage(owner)].includes(method.result!.text)
  const value = isItself ? 'this' : valueFor(method.result!, method, scope)
  const error = `${lattice.classes.has('Error') ? 'globalThis.' : ''}Error`
  return [
    ...traversal,
    value ? `return ${value}` : `throw new ${error}(\`\${this.type}.${method.name}() is not written yet\`)`,
  ]
}

export function mainTemplate({ input, start }: MainOptions, methods: readonly Method[], scope: Scope): string {
  const { lattice } = scope
  const root = start ?? 'AstNode'
  const imports: Import[] = []
  const useClass = (name: string, isValue = false): string => {
    imports.push({ local: localName(name), meaning: { kind: 'import', source: layerModule, imported: name }, isValue })
    return localName(name)
  }
  const callable = methods.filter(({ name }) => lattice.methods(root).has(name))
  const taken = new Set(['tree', 'fileName', 'base', localName(root)])
  const calls = callable.flatMap((method) => callOf(method, root, scope, taken, imports))
  const isAsync = calls.some((line) => line.startsWith('await '))
  const isFiles = input === 'files'
  // The kernel's `run` is typed for the grammar's own start rule.
  const isOtherStart = start !== lattice.start

  const parameters = `tree: ${useClass(isOtherStart ? 'AstNode' : root)}${isFiles ? ', fileName?: string' : ''}`
  const run = [
    `override ${isAsync ? 'async ' : ''}run(${parameters}): ${isAsync ? 'Promise<void>' : 'void'} {`,
    ...indent([
      ...(isFiles ? ['void fileName'] : []),
      '// Prints the input and its dump. Remove it once the actions have results to show.',
      `super.run(${isOtherStart ? `tree as ${useClass(lattice.start!)}` : 'tree'})`,
      ...(isOtherStart ? [`if (!(tree instanceof ${useClass(root, true)})) return`] : []),
      ...calls,
    ]),
    '}',
  ]
  const members = [
    ...(isFiles ? [['// Each file on the command line is one input.', "input: 'prompt' | 'files' = 'files'"]] : []),
    ...(isOtherStart ? [['// The rule that each input is parsed as.', `start: string = '${start}'`]] : []),
    run,
  ]
  return fileOf('Main', false, [], members, imports)
}

/** Calls a method on the tree with empty values. Where there are none, the call is left as a comment. */
function callOf(method: Method, root: string, scope: Scope, taken: Set<string>, imports: Import[]): string[] {
  const required = method.parameters.filter(({ kind }) => kind === 'required')
  const values = required.map(({ type }) => (type ? valueFor(type, method, scope) : 'undefined'))
  const isGeneric = method.typeParameters !== '' && required.length > 0
  if (values.includes(undefined) || isGeneric || !returns(method, root, scope))
    return [`// tree.${method.name}(${argumentsOf(method)})`]
  const variables = required.map(({ name }) => {
    while (taken.has(name)) name += '2'
    taken.add(name)
    return name
  })
  const words = new Set(required.flatMap(({ type }) => type?.text.split(/[^\p{ID_Continue}$]+/u) ?? []))
  imports.push(...importsFor(method, scope).filter(({ local }) => words.has(local)))
  return [
    ...required.map(({ type }, index) => `const ${variables[index]}: ${type?.text ?? 'unknown'} = ${values[index]}`),
    `${method.isAsync ? 'await ' : ''}tree.${method.name}(${variables.join(', ')})`,
  ]
}

/** Whether the template of a method comes back, where it might throw for want of a value. */
function returns(method: Method, root: string, scope: Scope): boolean {
  const isItself = ['this', 'AstNode', ...(scope.lattice.methods('AstNode').has(method.name) ? [] : [root])]
  return (
    isVoid(method) || isItself.includes(method.result!.text) || valueFor(method.result!, method, scope) !== undefined
  )
}

function importsFor(method: Method, scope: Scope): Import[] {
  return method.typeNames.map((local) => ({ local, meaning: scope.meaningOf(local, method) }))
}

/** A grammar may give a class a name that JavaScript or TypeScript keeps for itself. */
function localName(name: string): string {
  try {
    parse(`class ${name} {}`, { sourceType: 'module' })
    return /^(base|any|unknown|never|number|bigint|boolean|string|symbol|object|undefined)$/.test(name)
      ? `${name}_`
      : name
  } catch {
    return `${name}_`
  }
}

function fileOf(
  name: string,
  isAbstract: boolean,
  comment: readonly string[],
  members: readonly string[][],
  imports: readonly Import[],
): string {
  const own = localName(name)
  const bySource = new Map([[layerModule, new Map([['base', 'base']])]])
  for (const { local, meaning, isValue } of imports) {
    if (meaning.kind === 'global' || local === own) continue
    const { source, imported } = meaning.kind === 'new' ? { source: `./${local}.js`, imported: local } : meaning
    const names = bySource.get(source) ?? new Map<string, string>()
    const entry = `${isValue || source !== layerModule ? '' : 'type '}${imported}${imported === local ? '' : ` as ${local}`}`
    bySource.set(source, isValue || !names.has(local) ? names.set(local, entry) : names)
  }
  const lines = [...bySource].map(([source, names]) => {
    const list = [...names.keys()].sort().map((local) => names.get(local))
    return `import ${source === layerModule ? '' : 'type '}{ ${list.join(', ')} } from '${source.replace(/['\\]/g, '\\$&')}'`
  })
  const head = `${own === name ? 'export ' : ''}${isAbstract ? 'abstract ' : ''}class ${own} extends base.${name} {`
  const body = indent(members.flatMap((member, index) => (index > 0 ? ['', ...member] : member)))
  const declaration = body.length > 0 ? [head, ...body, '}'] : [`${head}}`]
  const renaming = own === name ? [] : ['', `export { ${own} as ${name} }`]
  return [...lines, '', ...comment, ...declaration, ...renaming, ''].join('\n')
}
