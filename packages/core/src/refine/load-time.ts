// Which references a script evaluates while it loads. It follows calls that are plain to see, and assumes of any other
// function that it runs later.
import type * as t from '@babel/types'
import type { Reference } from './references.js'
import { isClass, isFunction, isMember, nameOf, unwrap } from './syntax.js'

export interface Evaluated {
  readonly reference: Reference
  /** The first call on the way to it. */
  readonly through?: Reference
}

/** Methods that call their argument before they return. */
const eagerMethods =
  /^(map|flatMap|forEach|filter|find(Last)?(Index)?|some|every|reduce(Right)?|sort|toSorted|from|groupBy)$/

export class Timeline {
  /** References by the function, or instance field, that must run for them to be evaluated. */
  readonly #regions = new Map<t.Node, Reference[]>()
  readonly #program: t.Program
  readonly #values = new Map<string, t.Node>()

  constructor(program: t.Program, references: readonly Reference[]) {
    this.#program = program
    for (const reference of references) {
      const region = reference.ancestors.findLast((node, index) => defers(node, index, reference)) ?? program
      if (!this.#regions.has(region)) this.#regions.set(region, [])
      this.#regions.get(region)!.push(reference)
    }
    for (const statement of program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
      if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration')
        this.#values.set(node.id!.name, node)
      for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : []) {
        if (id.type === 'Identifier' && init) this.#values.set(id.name, unwrap(init))
      }
    }
  }

  whileLoading(): Evaluated[] {
    return this.#follow([this.#program])
  }

  whenCalled(name: string): Evaluated[] {
    return this.#follow(this.#bodiesOf(name))
  }

  #follow(start: readonly t.Node[]): Evaluated[] {
    const evaluated: Evaluated[] = []
    const reached = new Map<t.Node, Reference | undefined>(start.map((region) => [region, undefined]))
    for (const [region, through] of reached) {
      for (const reference of this.#regions.get(region) ?? []) {
        // An export passes the binding on, and reads no value.
        if (reference.ancestors.at(-1)!.type === 'ExportSpecifier') continue
        evaluated.push({ reference, through })
        for (const body of isCalled(reference) ? this.#bodiesOf(reference.name, reference.member?.name) : []) {
          if (!reached.has(body)) reached.set(body, through ?? reference)
        }
      }
    }
    return evaluated
  }

  #bodiesOf(name: string, member?: string): t.Node[] {
    const value = this.#values.get(name)
    if (!value) return []
    if (isFunction(value)) return runsAtOnce(value) && [undefined, 'call', 'apply'].includes(member) ? [value] : []
    const members = isClass(value) ? value.body.body : value.type === 'ObjectExpression' ? value.properties : []
    return members.flatMap((node): t.Node[] => {
      if (!('key' in node)) return []
      const key = nameOf(node.key, 'computed' in node && node.computed)
      if (member === undefined) return key === 'constructor' || isInstanceField(node) ? [node] : []
      const body = 'value' in node && node.value ? unwrap(node.value) : node
      return key === member && isFunction(body) && runsAtOnce(body) ? [body] : []
    })
  }
}

export function isCalled({ node, member, ancestors }: Reference): boolean {
  const target = member?.node ?? node
  return isCalledBy(
    ancestors.findLast((ancestor) =>
      ancestor.start! < target.start! || ancestor.end! > target.end! ? unwrap(ancestor) !== target : false,
    ),
    target,
  )
}

function isCalledBy(parent: t.Node | undefined, target: t.Node): boolean {
  if (parent?.type === 'TaggedTemplateExpression') return unwrap(parent.tag) === target
  if (!parent || !('callee' in parent) || !('arguments' in parent)) return false
  const callee = unwrap(parent.callee)
  if (callee === target) return true
  return isMember(callee) && eagerMethods.test(nameOf(callee.property, callee.computed) ?? '')
}

function defers(node: t.Node, index: number, { ancestors, node: leaf }: Reference): boolean {
  if (!isFunction(node) && !isInstanceField(node)) return false
  const child = ancestors[index + 1] ?? leaf
  if (('key' in node && node.key === child) || child.type === 'Decorator') return false
  const parent = ancestors.slice(0, index).findLast((ancestor) => unwrap(ancestor) !== node)
  return !(isFunction(node) && runsAtOnce(node) && isCalledBy(parent, node))
}

function runsAtOnce(node: t.Function): boolean {
  return !node.generator && !node.async
}

function isInstanceField(node: t.Node): boolean {
  return /^Class(Private|Accessor)?Property$/.test(node.type) && !(node as t.ClassProperty).static
}
