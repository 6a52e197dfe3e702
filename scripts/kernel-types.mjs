// A built language ships without aheadjs, and its members name its own final classes. So its declarations hold a copy of
// the runtime's public types, which this writes from the runtime's source.
import { readFileSync, writeFileSync } from 'node:fs'
import { parse } from '@babel/parser'
import MagicString from 'magic-string'
import { isolatedDeclarationSync } from 'oxc-transform'

const PUBLIC = {
  'tree/node': ['Child', 'AstNode', 'AstList'],
  'tree/token': ['Token'],
  'explain/facts': ['Spot', 'ErrorFacts'],
  'parse/parse-error': ['ParseError'],
  'parse/hooks': ['Lexer', 'Parser', 'Main'],
  'formatter/hooks': ['FormatOptions', 'Gap', 'Formatter'],
  'names/resolver': ['Declaration', 'Reference', 'NameProblem', 'NamesOptions', 'ResolvedNames', 'Resolver'],
  'parse/trace': ['TraceEvent'],
  'parse/options': ['ParseOptions'],
  'parse/language': ['Language'],
  'recover/recover': ['Recovered'],
  'recover/complete': ['Completion'],
  'stream/stream': ['StreamSource'],
}
/** Where a type names one of these, it means the class with all of its refinements. */
const REFINED = ['AstNode', 'Token', 'ParseError']
/** Only the parser makes these, so their constructors' parameters are its own business. */
const MADE_BY_THE_PARSER = ['AstNode', 'Token', 'Lexer', 'Formatter', 'Resolver']

const prelude = `import type * as $final from "./language.mjs"
import type { $Concrete as Concrete, $Start as Start, $Visitor as Visitor } from "./grammar.mjs"
`

function* descendantsOf(node) {
  yield node
  for (const [key, value] of Object.entries(node))
    for (const child of key.endsWith('Comments') ? [] : [value].flat()) if (child?.type) yield* descendantsOf(child)
}

const startOf = (node) => node.leadingComments?.at(-1).start ?? node.start

function publish(statement, source) {
  const { declaration } = statement
  const code = new MagicString(source)
  const members = declaration.body?.body ?? []
  const isOpaque = MADE_BY_THE_PARSER.includes(declaration.id.name)
  const hasSetter = ({ key }) => members.some((other) => other.kind === 'set' && other.key.name === key.name)
  const hidden = members.filter(
    ({ key, kind }) =>
      key.name?.startsWith('$') ||
      key.type === 'CallExpression' ||
      kind === 'set' ||
      (isOpaque && kind === 'constructor'),
  )
  for (const member of hidden) code.remove(startOf(member), member.end)
  if (isOpaque) code.appendLeft(declaration.body.start + 1, '\n\tconstructor(...parts: unknown[]);')
  // To a user, an accessor that can be set is a plain property.
  for (const { start, key, returnType } of members.filter((member) => member.kind === 'get' && hasSetter(member)))
    code.update(start, returnType.start, key.name)

  for (const node of descendantsOf(declaration)) {
    const name = node.typeName ?? node.superClass
    const isHidden = hidden.some(({ start, end }) => start <= node.start && node.end <= end)
    if (REFINED.includes(name?.name) && !isHidden) code.update(name.start, name.end, `$final.${name.name}`)
  }
  return code.slice(statement.start, statement.end).replace(/^\s*\n/gm, '')
}

function declarationsIn(file, names) {
  const path = `packages/runtime/src/${file}.ts`
  const { code } = isolatedDeclarationSync(path, readFileSync(path, 'utf8'))
  const { body } = parse(code, { sourceType: 'module', plugins: [['typescript', { dts: true }]] }).program
  return names.map((name) =>
    publish(
      body.find(({ declaration }) => declaration?.id?.name === name),
      code,
    ),
  )
}

export function writeKernelTypes() {
  const text = [prelude, ...Object.entries(PUBLIC).flatMap(([file, names]) => declarationsIn(file, names)), ''].join(
    '\n',
  )
  const module = `// Written by scripts/kernel-types.mjs.\nexport const kernelTypes: string = ${JSON.stringify(text)}\n`
  writeFileSync('packages/core/src/declare/kernel-types.generated.ts', module)
}
