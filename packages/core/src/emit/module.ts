// A language module: the classes with their refinements applied, the parser, and the exports.
import { type NodeClass, kernelClasses } from '../analyse/class-model.js'
import type { CompiledGrammar } from '../compile-grammar.js'
import { type Code, PURE, exportName, quote, render } from './code.js'
import { classVariable, functionName } from './names.js'
import { type WiredModule, factoryName, linkName } from './wiring.js'

export interface ModuleOptions {
  readonly name: string
  /** The specifier of the kernel. */
  readonly runtime: string
  readonly modules: readonly WiredModule[]
}

const KERNEL_FUNCTIONS = `
  addTrivia adopt anchor createLanguage decodeRanges decodeSets decodeTable defineNode describeThrough guardHolds
  inRanges inherit keywordFinder lineEnd readDirect readSearching retry scanThrough`
  .trim()
  .split(/\s+/)

export function emitModule(compiled: CompiledGrammar, { name, runtime, modules }: ModuleOptions): string {
  const { grammar, parser, decisions } = compiled
  const isRefined = (className: string): boolean => modules.some(({ refines }) => refines.includes(className))
  const added = modules.flatMap(({ adds }) => adds.map((each) => each.name))
  const classNames = [...kernelClasses, ...compiled.classes.map((each) => each.name), ...added]

  const valueOf = (exported: string): string => {
    if (classNames.includes(exported)) return classVariable(exported)
    const owner = modules.findIndex(({ exports }) => exports.includes(exported))
    return owner >= 0 ? `layer${owner}[${quote(exported)}]` : exported === 'default' ? 'language' : exported
  }
  const rules = [...grammar.rules.keys()].map((rule) =>
    functionName(rule) === rule ? rule : `${quote(rule)}: ${functionName(rule)}`,
  )

  const body = [
    render([classDeclarations(compiled, modules), '']),
    parser.code,
    render([
      '',
      `const scan = ${isRefined('Lexer') ? 'scanThrough($Lexer, scanText)' : 'scanText'};`,
      'const parts = {',
      `name: ${quote(name)},`,
      'types, sets, scan,',
      `start: ${quote(grammar.start)},`,
      `rules: { ${rules.join(', ')} },`,
      'Token: $Token,',
      'ParseError: $ParseError,',
      `read: ${decisions.needsSearch ? '(p) => readSearching(p, program)' : 'readDirect'},`,
      (isRefined('Lexer') || isRefined('Parser')) && 'describe: describeThrough($Parser),',
      parser.trace && 'Tracer: kernel.Tracer,',
      '};',
      'const language = createLanguage(parts);',
      '',
      [
        'export function recover(text, options) {',
        'return kernel.recover({ parts, program, costs }, text, options);',
        '}',
      ],
      [
        'export function complete(text, offset, options) {',
        'return kernel.complete({ parts, program, costs }, text, offset, options);',
        '}',
      ],
      modules.map(({ links }, index) => `layer${index}.${linkName}(${links.map(valueOf).join(', ')});`),
      'export default language;',
      `export { ${classNames.map((each) => `${classVariable(each)} as ${each}`).join(', ')} };`,
      modules.map(
        ({ exports, specifier }) =>
          exports.length > 0 && `export { ${exports.map(exportName).join(', ')} } from ${quote(specifier)};`,
      ),
    ]),
  ].join('')

  // Bundlers warn of imports that are not used.
  const used = KERNEL_FUNCTIONS.filter(
    (each) => body.includes(`${each}(`) || (each === 'readDirect' && !decisions.needsSearch),
  )
  const imports = [
    `import * as kernel from ${quote(runtime)};`,
    `import { ${used.join(', ')} } from ${quote(runtime)};`,
    modules.map(({ specifier }, index) => `import * as layer${index} from ${quote(specifier)};`),
    '',
  ]
  return render(imports) + body
}

/** The property names the class. A name of its own would hide the kernel's class once a bundler inlines that. */
function ownClass(name: string): string {
  return `${PURE} (() => ({ ${name}: class extends kernel.${name} {} }).${name})()`
}

function classDeclarations({ classes, parser }: CompiledGrammar, modules: readonly WiredModule[]): Code {
  /** What goes before and after a class to apply the refinements of `name` to it. */
  const refinementsOf = (name: string): [string, string] => {
    const calls = modules.flatMap(({ refines }, index) =>
      refines.includes(name) ? `layer${index}.${factoryName(name)}(` : [],
    )
    return [calls.reverse().join(''), ')'.repeat(calls.length)]
  }
  const refined = (name: string, base: string): string => refinementsOf(name).join(base)
  const declare = (name: string, base: string): string => `const ${classVariable(name)} = ${refined(name, base)};`

  function nodeClass({ name, parent, otherAncestors }: NodeClass): Code {
    const base = otherAncestors.reduce(
      (inner, other) =>
        `inherit(${refined(other, `class extends ${inner} {}`)}, ${classVariable(other)}, ${quote(other)})`,
      classVariable(parent),
    )
    const [before, after] = refinementsOf(name)
    const { members, description } = parser.classes.get(name)!
    return [
      `const ${classVariable(name)} = ${before}defineNode(class ${functionName(name)} extends ${base} {`,
      members,
      `}, ${description})${after};`,
    ]
  }

  const pending = new Map(
    modules.flatMap(({ adds }, index) => adds.map(({ name, parent }) => [name, { index, parent }])),
  )
  function addedClass(name: string): Code {
    const { index, parent } = pending.get(name) ?? {}
    if (!pending.delete(name)) return undefined
    return [
      parent && addedClass(parent),
      declare(name, `layer${index}.${factoryName(name)}(${parent ? classVariable(parent) : ''})`),
    ]
  }

  return [
    declare('AstNode', `defineNode(${ownClass('AstNode')}, "AstNode")`),
    declare('AstList', `${PURE} defineNode(${PURE} kernel.listOf($AstNode), "AstList")`),
    ['Token', 'Lexer', 'Parser', 'Main'].map((name) => declare(name, ownClass(name))),
    declare('ParseError', 'kernel.ParseError'),
    classes.map(nodeClass),
    [...pending.keys()].map(addedClass),
  ]
}
