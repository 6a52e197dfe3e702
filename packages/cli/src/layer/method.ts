import { Failure } from '@aheadjs/configure'
import type { Refinement } from '@aheadjs/core'
import { parse } from '@babel/parser'
import type * as t from '@babel/types'
import { fromJava } from './java-signature.js'

export interface Type {
  readonly text: string
  readonly node: t.TSType
}

export interface Parameter {
  readonly name: string
  /** With its type and default value. */
  readonly declaration: string
  readonly type?: Type
  readonly kind: 'required' | 'optional' | 'rest'
}

export interface Method {
  readonly name: string
  readonly typeParameters: string
  readonly parameters: readonly Parameter[]
  /** Absent where a layer's own method leaves it to be inferred. */
  readonly result?: Type
  readonly isAsync: boolean
  readonly isAbstract: boolean
  /** The types that it names, other than its own type parameters. */
  readonly typeNames: readonly string[]
  /** The file that it was found in. */
  readonly origin?: Refinement
}

type MethodNode = t.ClassMethod | t.TSDeclareMethod

/** Reads `execute(stack: number[]): void`, a bare `execute`, or Java's `void execute(Stack S)`. */
export function readSignature(given: string): Method {
  const trimmed = given.trim().replace(/\s*;$/, '')
  const signature = fromJava(trimmed.includes('(') ? trimmed : `${trimmed}()`)
  const result = signature.startsWith('async ') ? 'Promise<void>' : 'void'
  for (const ending of ['', `: ${result}`]) {
    const source = `class C { ${signature}${ending} {} }`
    const node = onlyMethodIn(source)
    if (node?.returnType) return methodOf(node, source)
  }
  throw new Failure(
    `${JSON.stringify(given)} is not a method's signature.`,
    "Write it as in 'execute(stack: number[]): void'.",
  )
}

function onlyMethodIn(source: string): MethodNode | undefined {
  try {
    const { body } = parse(source, { sourceType: 'module', plugins: ['typescript'] }).program
    const members = body.length === 1 && body[0].type === 'ClassDeclaration' ? body[0].body.body : []
    return members.length === 1 && isPlainMethod(members[0]) ? members[0] : undefined
  } catch {
    return undefined
  }
}

export function isPlainMethod(node: t.Node): node is MethodNode {
  if (node.type !== 'ClassMethod' && node.type !== 'TSDeclareMethod') return false
  const isPublic = !node.accessibility || node.accessibility === 'public'
  return node.kind === 'method' && node.key.type === 'Identifier' && isPublic && !node.static && !node.computed
}

export function methodOf(node: MethodNode, source: string, origin?: Refinement): Method {
  const textOf = (part: t.Node): string => source.slice(part.start!, part.end!)
  const typeIn = (annotation?: t.Node | null): Type | undefined =>
    annotation?.type === 'TSTypeAnnotation'
      ? { text: textOf(annotation.typeAnnotation), node: annotation.typeAnnotation }
      : undefined

  const parameters = node.params.map((parameter, index): Parameter => {
    const holder = parameter.type === 'AssignmentPattern' ? parameter.left : parameter
    const binding = holder.type === 'RestElement' ? holder.argument : holder
    const name = binding.type === 'Identifier' ? binding.name : `argument${index + 1}`
    const type = typeIn('typeAnnotation' in holder ? holder.typeAnnotation : undefined)
    if (parameter.type === 'RestElement')
      return { name, type, kind: 'rest', declaration: `...${name}: ${type?.text ?? 'unknown[]'}` }
    if (parameter.type === 'AssignmentPattern')
      return {
        name,
        type,
        kind: 'optional',
        declaration: `${name}${type ? `: ${type.text}` : ''} = ${textOf(parameter.right)}`,
      }
    const mark = 'optional' in parameter && parameter.optional ? '?' : ''
    return {
      name,
      type,
      kind: mark ? 'optional' : 'required',
      declaration: `${name}${mark}: ${type?.text ?? 'unknown'}`,
    }
  })

  const result = typeIn(node.returnType)
  const own = new Set(
    nodesIn([node.typeParameters, node.params, node.returnType], 'TSTypeParameter').map(({ name }) => name),
  )
  const named = nodesIn([node.typeParameters, node.params, node.returnType], 'TSTypeReference').map(
    ({ typeName }) => typeName,
  )
  return {
    name: (node.key as t.Identifier).name,
    typeParameters: node.typeParameters ? textOf(node.typeParameters) : '',
    parameters: parameters.filter(({ name }) => name !== 'this'),
    result,
    isAsync: result ? /^Promise\s*</.test(result.text) : Boolean(node.async),
    isAbstract: Boolean(node.abstract),
    typeNames: [
      ...new Set(named.flatMap((name) => (name.type === 'Identifier' && !own.has(name.name) ? [name.name] : []))),
    ],
    origin,
  }
}

function nodesIn<Kind extends t.Node['type']>(value: unknown, kind: Kind): Extract<t.Node, { type: Kind }>[] {
  if (typeof value !== 'object' || value === null) return []
  const inner = Object.values(value).flatMap((part) => nodesIn(part, kind))
  return (value as t.Node).type === kind ? [value as Extract<t.Node, { type: Kind }>, ...inner] : inner
}
