// A language module: the classes with their refinements applied, the parser, and the exports.
import type { Analysis } from '../analyse/analyse.js'
import type { NodeClass } from '../analyse/class-model.js'
import { hasDemands, needsContext } from '../compose/context.js'
import { kernelClasses, toolClasses, toolExports } from '../compose/names.js'
import { type Code, PURE, exportName, member, quote, render } from './code.js'
import { guestsIn } from './context.js'
import { classVariable, functionName, functionOf } from './names.js'
import type { EmittedParser } from './parser.js'
import { type WiredModule, factoryName, linkName } from './wiring.js'

export interface ModuleOptions {
  readonly name: string
  /** The specifier of the kernel. */
  readonly runtime: string
  readonly modules: readonly WiredModule[]
  /** By the kernel's name for each, what the tools' classes are called in this language. */
  readonly toolClasses?: Readonly<Record<string, string>>
  /** How it imports each language that it embeds. */
  readonly guests?: readonly { readonly name: string; readonly specifier: string }[]
}

/** All that follows from a language's grammar files alone. */
export interface CompiledGrammar extends Analysis {
  readonly parser: EmittedParser
}

export function emitModule(compiled: CompiledGrammar, options: ModuleOptions): string {
  const { name, runtime, modules, guests = [] } = options
  const { grammar, parser, decisions, network } = compiled
  const isRefined = (className: string): boolean => modules.some(({ refines }) => refines.includes(className))
  const added = modules.flatMap(({ adds }) => adds.map((each) => each.name))
  const own = [...compiled.classes.map((each) => each.name), ...added]
  const ofTools = options.toolClasses ?? Object.fromEntries(toolExports([...own, ...grammar.rules.keys()], toolClasses))
  const classNames = [...kernelClasses, ...Object.values(ofTools), ...own]

  const tools = toolExports([...classNames, ...grammar.rules.keys(), ...modules.flatMap(({ exports }) => exports)])
  const valueOf = (exported: string): string => {
    for (const [tool, given] of tools) if (given === exported) return `$$${tool}`
    if (classNames.includes(exported)) return classVariable(exported)
    const owner = modules.findIndex(({ exports }) => exports.includes(exported))
    return owner >= 0 ? `layer${owner}[${quote(exported)}]` : exported === 'default' ? 'language' : exported
  }
  const rules = network.rules.slice(0, network.firstGuard).map((rule) => {
    const key = rule.copy ? `%${rule.copy}(${rule.name})` : rule.name
    return functionOf(rule) === key ? key : `${quote(key)}: ${functionOf(rule)}`
  })
  const marks = [...grammar.rules.values()].flatMap(({ name: rule, mark }) =>
    mark
      ? `[${quote(rule)}, [${mark.name ? `${classVariable(mark.name.text)}, ${mark.count}, ${mark.above}` : ''}]],`
      : [],
  )
  const through = 'kernel.scanThrough($Lexer, scanText)'
  const refinedScan = needsContext(grammar)
    ? `kernel.${hasDemands(grammar) ? 'movable' : 'listed'}(${through})`
    : through

  const exported = [...tools.values(), ...classNames].map((each) => `${valueOf(each)} as ${each}`)

  const body = [
    render([classDeclarations(compiled, modules, ofTools), '']),
    parser.code,
    render([
      '',
      `const scan = ${isRefined('Lexer') ? refinedScan : 'scanText'};`,
      marks.length > 0 && ['const marks = new Map([', marks, ']);'],
      'const parts = {',
      `name: ${quote(name)},`,
      'types, sets, wording, scan, scanText,',
      `stateCount: ${grammar.states.length},`,
      `start: ${quote(grammar.start)},`,
      `rules: { ${rules.join(', ')} },`,
      'Token: $Token,',
      'ParseError: $ParseError,',
      decisions.needsSearch
        ? `Mode: kernel.${needsContext(grammar) ? 'Context' : 'Searching'}Reader, tables,`
        : 'Mode: kernel.DirectReader,',
      (isRefined('Lexer') || isRefined('Parser')) && 'describe: kernel.describeThrough($Parser),',
      marks.length > 0 && 'reshape: (root) => kernel.reshape(root, marks),',
      parser.trace && 'Tracer: kernel.Tracer,',
      '};',
      'const language = kernel.createLanguage(parts, $AstNode);',
      hasDemands(grammar) && 'language.tokenize = (text) => kernel.tokenizeInContext(allParts(), text);',
      '',
      // It is exported for the languages that embed this one.
      ['function allParts() {', 'return { ...parts, tables, costs: costs() };', '}'],
      ['export function recover(text, options) {', 'return kernel.recover(allParts(), text, options);', '}'],
      [
        'export function complete(text, offset, options) {',
        'return kernel.complete(allParts(), text, offset, options);',
        '}',
      ],
      ['function $$stream(source, options) {', 'return kernel.stream({ ...parts, tables }, source, options);', '}'],
      [
        'function $$style() {',
        [
          'return {',
          'Token: $Token,',
          isRefined(ofTools.Formatter) && `Formatter: ${classVariable(ofTools.Formatter)},`,
          parser.style,
          '};',
        ],
        '}',
      ],
      ['function $$format(text, options) {', 'return kernel.format(parts, $$style, text, options);', '}'],
      [
        'function $$nameRules() {',
        ['return {', `Token: $Token, Resolver: ${classVariable(ofTools.Resolver)},`, parser.nameRules, '};'],
        '}',
      ],
      ['function $$names(tree, options) {', 'return kernel.names($$nameRules, tree, options);', '}'],
      modules.map(
        ({ links }, index) =>
          `layer${index}.${linkName}(${links.map((link) => (link ? valueOf(link) : 'undefined')).join(', ')});`,
      ),
      'export default language;',
      `export { allParts as $$parts, $$style, $$nameRules, ${exported.join(', ')} };`,
      modules.map(
        ({ exports, specifier }) =>
          exports.length > 0 && `export { ${exports.map(exportName).join(', ')} } from ${quote(specifier)};`,
      ),
    ]),
  ].join('')

  const imports = [
    `import * as kernel from ${quote(runtime)};`,
    modules.map(({ specifier }, index) => `import * as layer${index} from ${quote(specifier)};`),
    guestsIn(grammar).map(
      (guest, index) =>
        `import * as guest${index} from ${quote(guests.find((each) => each.name === guest)!.specifier)};`,
    ),
    '',
  ]
  return render(imports) + body
}

/** The property names the class. A name of its own would hide the kernel's class once a bundler inlines that. */
function ownClass(name: string): string {
  return `${PURE} (() => ({ ${name}: class extends kernel.${name} {} }).${name})()`
}

function classDeclarations(
  { classes, parser }: CompiledGrammar,
  modules: readonly WiredModule[],
  ofTools: Readonly<Record<string, string>>,
): Code {
  /** What goes before and after a class to apply the refinements of `name` to it. */
  const refinementsOf = (name: string): [string, string] => {
    const calls = modules.flatMap(({ refines }, index) =>
      refines.includes(name) ? `layer${index}.${factoryName(name)}(` : [],
    )
    return [calls.reverse().join(''), ')'.repeat(calls.length)]
  }
  const refined = (name: string, base: string): string => refinementsOf(name).join(base)
  const declare = (name: string, base: string): string => `const ${classVariable(name)} = ${refined(name, base)};`

  const byName = new Map(classes.map((each) => [each.name, each]))
  /** Whether a refinement of a class, or of one of its ancestors, does anything when an instance is made. */
  function isConstructing(name: string): boolean {
    const { parent = 'AstNode', otherAncestors = [] } = byName.get(name) ?? {}
    const isOwn = modules.some(({ constructs }) => constructs.includes(name))
    return isOwn || (name !== 'AstNode' && [parent, ...otherAncestors].some(isConstructing))
  }

  function nodeClass({ name, parent, otherAncestors }: NodeClass): Code {
    const base = otherAncestors.reduce(
      (inner, other) =>
        `kernel.inherit(${refined(other, `class extends ${inner} {}`)}, ${classVariable(other)}, ${quote(other)})`,
      classVariable(parent),
    )
    const [before, after] = refinementsOf(name)
    const { construction, getters, lazyFields, description } = parser.classes.get(name)!
    // A node may have eight ancestors, and to call their constructors costs more than all else that its own does.
    const standsAlone = Boolean(construction) && ![parent, ...otherAncestors].some(isConstructing)
    const [opening, closing] = standsAlone
      ? [`kernel.beneath(${base}, class ${functionName(name)} {`, '})']
      : [`class ${functionName(name)} extends ${base} {`, '}']
    return [
      `const ${classVariable(name)} = kernel.defineNode(${before}${opening}`,
      construction && [
        `constructor(${construction.parameters}) {`,
        !standsAlone && 'super();',
        'if (tape === undefined) return span?.(this);',
        // The grammar's field wins over one that a refinement gives to an ancestor.
        lazyFields.map(
          (field) => modules.some(({ fields }) => fields.includes(field)) && `delete this${member(field)};`,
        ),
        construction.statements,
        '}',
      ],
      getters,
      `${closing}${after}, ${description});`,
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
    declare('AstNode', `kernel.defineNode(${ownClass('AstNode')}, "AstNode")`),
    declare('AstList', `${PURE} kernel.defineNode(${PURE} kernel.listOf($AstNode), "AstList")`),
    ['Token', 'Lexer', 'Parser', 'Main'].map((name) => declare(name, ownClass(name))),
    declare('ParseError', 'kernel.ParseError'),
    // Only its tool uses such a class, so a bundle without the tool can do without it.
    Object.entries(ofTools).map(
      ([tool, name]) => `const ${classVariable(name)} = ${PURE} (() => ${refined(name, ownClass(tool))})();`,
    ),
    classes.map(nodeClass),
    [...pending.keys()].map(addedClass),
  ]
}
