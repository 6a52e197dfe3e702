// The generated part of each node class: its constructor and its layout.
import type { Mark } from '@aheadjs/runtime/format'
import type { Analysis } from '../analyse/analyse.js'
import type { NodeClass } from '../analyse/class-model.js'
import { canBeEmpty, cornersOf } from '../analyse/left-corners.js'
import { fieldOf } from '../analyse/lower.js'
import { parametersOf } from '../analyse/productions.js'
import { type Slot, holdsNodes } from '../analyse/slots.js'
import type { Steps } from '../analyse/steps.js'
import { nullableRules } from '../check/derivations.js'
import { listShape } from '../compose/shapes.js'
import { unguarded } from '../read/expansions.js'
import { type Code, quote } from './code.js'

export interface EmittedClass {
  readonly members: Code
  /** The arguments of `defineNode` after the class. */
  readonly description: string
}

export function emitClasses(analysis: Analysis): Map<string, EmittedClass> {
  const nullable = nullableRules(analysis.grammar)
  const bodies = new Map<string, Steps[]>()
  for (const { steps } of [...analysis.productions.byRule.values()].flat()) {
    const last = steps.at(-1)!
    if (last.kind === 'build') bodies.set(last.className, [...(bodies.get(last.className) ?? []), steps])
  }
  return new Map(
    analysis.classes.map((each) => [each.name, emitClass(each, bodies.get(each.name) ?? [], nullable, analysis)]),
  )
}

function emitClass(
  nodeClass: NodeClass,
  bodies: readonly Steps[],
  nullable: ReadonlySet<string>,
  analysis: Analysis,
): EmittedClass {
  const { name, list, isConcrete } = nodeClass
  if (!isConcrete) return { members: [], description: quote(name) }
  const slots = analysis.productions.slots.get(name)!
  const parameters = parametersOf(slots)
  const variable = (slot: Slot): string => `v${parameters.indexOf(slot)}`
  const slotsOf = (field?: string): Slot[] => slots.filter((slot) => slot.field === field)
  const isWholeField = (slot: Slot): boolean => slot.field !== undefined && slotsOf(slot.field).length === 1
  const property = (slot: Slot): string => (isWholeField(slot) ? slot.field! : `$${parameters.indexOf(slot)}`)

  const children = slots.filter(({ role }) => role === 'child')
  const derived = list
    ? []
    : nodeClass.fields.filter((field) => !children.some((slot) => slot.field === field.name && isWholeField(slot)))
  const valueOf = ({ name: field, count }: NodeClass['fields'][number]): string => {
    const own = slotsOf(field)
    if (own.length === 1 || count !== 'many') return own.map(variable).join(' ?? ')
    const all = `[${own.map((slot) => (slot.run ? '...' : '') + variable(slot)).join(', ')}]`
    return own.every(({ run, presence }) => run || presence === 'always') ? all : `${all}.filter((child) => child)`
  }

  const members = [
    `constructor(${['start', 'end', ...parameters.map((slot) => variable(slot) + (slot.role === 'view' ? ' = []' : ''))].join(', ')}) {`,
    'super();',
    // A subclass sets its own.
    'if (start === undefined) return;',
    `this.start = ${bodies.some((steps) => canBeEmpty(steps, nullable)) ? 'start < end ? start : end' : 'start'};`,
    'this.end = end;',
    'this.parent = null;',
    children.map((slot) => `this.${property(slot)} = ${variable(slot)};`),
    derived.map((field) => `this.${field.name} = ${valueOf(field)};`),
    children.filter(holdsNodes).map((slot) => adoption(slot, variable(slot))),
    bodies.some((steps) => cornersOf(steps, nullable).some(({ rule }) => nullable.has(rule))) && 'anchor(this);',
    '}',
    list && listFields(nodeClass, analysis),
  ]

  const ordered = list ? children.slice(0, 1) : children
  const layout = [...ordered.map((slot) => markOf(slot) + property(slot)), ...derived.map((field) => `=${field.name}`)]
  const separators = children.flatMap((slot) =>
    slot.separator === undefined ? [] : `${property(slot)}: ${quote(slot.separator)}`,
  )
  const choices = children
    .filter(({ types }) => types.length > 1)
    .map((slot) => `${property(slot)}: [${slot.types.map(quote).join(', ')}]`)
  const tables = choices.length ? [separators, choices] : separators.length ? [separators] : []
  const description = [quote(name), quote(layout.join(' ')), ...tables.map((entries) => `{ ${entries.join(', ')} }`)]
  return { members, description: description.join(', ') }
}

function adoption({ run, types, presence }: Slot, variable: string): string {
  if (types.includes('Token')) return `adopt(this, ${run ? variable : `[${variable}]`});`
  if (run) return `for (let at = 0; at < ${variable}.length; at++) ${variable}[at].parent = this;`
  return `${presence === 'always' ? '' : `if (${variable} !== null) `}${variable}.parent = this;`
}

function markOf(slot: Slot): Mark {
  if (slot.run || slot.presence === 'always') return slot.run ?? '.'
  if (!holdsNodes(slot)) return slot.presence === 'alone' ? '^' : '~'
  return ({ alone: '?', option: '!', branch: '/' } as const)[slot.presence]
}

/** A list's fields are other names for its items and separators. */
function listFields({ name, fields }: NodeClass, { grammar }: Analysis): Code {
  const { items, separator } = listShape(unguarded(grammar.rules.get(name)!.productions[0].body))!
  // By which of the first item, the separator and the later items the field is on.
  const views = [
    '',
    'this.items.slice(1)',
    'this.separators',
    'this.children.slice(1)',
    'this.items[0]',
    'this.items',
    '[this.items[0], ...this.separators]',
    'this.children',
  ]
  return fields.map((field) => {
    const on = [items[0], separator, items.at(-1)].map((symbol) =>
      Number(symbol !== undefined && fieldOf(symbol) === field.name),
    )
    return `get ${field.name}() { return ${views[parseInt(on.join(''), 2)]}; }`
  })
}
