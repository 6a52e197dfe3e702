// Members that are missing, or that collide with what the parser puts on a node.
import { kernelClasses } from '../compose/names.js'
import { onceEach } from '../support/recent-map.js'
import { type Diagnostic, error, warning } from '../text/diagnostic.js'
import { type Member, isRefining } from './refinement.js'
import { constructorOf, superCalls } from './rewrite.js'
import { type LanguageClass, type Stack, lineageOf } from './stack.js'
import { spanOf } from './syntax.js'

/** The data that the kernel keeps on its objects, and relies on. Methods may be refined; these may not. */
const kernelData: Readonly<Record<string, readonly string[]>> = {
  AstNode: ['type', 'start', 'end', 'parent', 'children'],
  AstList: ['items', 'separators'],
  Token: ['start', 'end'],
}
const kernelDataNames = Object.values(kernelData).flat()

export function checkMembers(stack: Stack): Diagnostic[] {
  return [unimplemented, hiddenByFields, overKernelData, droppedArguments].flatMap((check) => check(stack))
}

const membersOf: (owner: LanguageClass) => Member[] = onceEach(({ declarations }) =>
  declarations.flatMap(({ entry }) => entry.members),
)

const abstractMembersOf: (owner: LanguageClass) => Member[] = onceEach((owner) =>
  membersOf(owner).filter(({ isAbstract }) => isAbstract),
)

function provides(owner: LanguageClass, { name }: Member): boolean {
  return (
    membersOf(owner).some((member) => member.name === name && !member.isAbstract) ||
    Boolean(owner.generated?.fields.some((field) => field.name === name)) ||
    // A mixin may have anything.
    owner.declarations.some(({ entry }) => entry.hasForeignParent)
  )
}

function unimplemented(stack: Stack): Diagnostic[] {
  const lacking = new Map<Member, { owner: string; classes: LanguageClass[] }>()
  for (const candidate of stack.classes.values()) {
    const isConcrete = candidate.generated?.isConcrete ?? candidate.added?.isAbstract === false
    const lineage = isConcrete ? lineageOf(stack, candidate.name) : []
    const reported = new Set<string>()
    for (const owner of lineage) {
      for (const member of abstractMembersOf(owner)) {
        if (reported.has(member.name) || lineage.some((ancestor) => provides(ancestor, member))) continue
        reported.add(member.name)
        if (!lacking.has(member)) lacking.set(member, { owner: owner.name, classes: [] })
        lacking.get(member)!.classes.push(candidate)
      }
    }
  }
  return [...lacking].map(([{ name, kind, span }, { owner, classes }]) => {
    const names = new Intl.ListFormat('en').format(classes.map((entry) => entry.name))
    const member = kind === 'method' ? `method ${owner}.${name}()` : `member ${owner}.${name}`
    const related = classes.slice(0, 5).map((entry) => ({
      message: `${entry.name} has no ${name}`,
      span: entry.declarations.at(-1)?.entry.span ?? entry.generated!.span,
    }))
    return warning('unimplemented-method', `The abstract ${member} is not implemented by ${names}.`, span, { related })
  })
}

function hiddenByFields(stack: Stack): Diagnostic[] {
  const reports = new Map<Member, Diagnostic>()
  for (const { name, generated } of stack.classes.values()) {
    const fields = new Set(generated?.fields.map((field) => field.name))
    for (const owner of fields.size > 0 ? lineageOf(stack, name) : []) {
      for (const member of membersOf(owner)) {
        if (!fields.has(member.name) || member.isAbstract || member.kind === 'declared') continue
        const details = {
          related: [{ message: `${name} gets the field ${member.name} here`, span: generated!.span }],
          hint: `Rename ${member.name}, or give the symbol another label${member.kind === 'field' ? '; to restate its type, use `declare`' : ''}.`,
        }
        const subject = `${owner.name}.${member.name}`
        if (member.kind === 'method' || (member.kind === 'field' && owner.name !== name)) {
          const message = `The ${member.kind} ${subject} is hidden on ${name} by the grammar's field ${member.name}.`
          if (!reports.has(member)) reports.set(member, warning('hidden-member', message, member.span, details))
        } else {
          const message = `The ${member.kind} ${subject} would take the place of the grammar's field ${member.name} on ${name}.`
          reports.set(member, error('hidden-member', message, member.span, details))
        }
      }
    }
  }
  return [...reports.values()]
}

function overKernelData(stack: Stack): Diagnostic[] {
  return [...stack.classes.values()].flatMap((owner) => {
    const members = membersOf(owner).filter(
      ({ name, kind, isAbstract }) => kernelDataNames.includes(name) && kind !== 'declared' && !isAbstract,
    )
    if (owner.added || members.length === 0) return []
    return lineageOf(stack, owner.name).flatMap(({ name: kernel }) =>
      members
        .filter(({ name }) => Object.hasOwn(kernelData, kernel) && kernelData[kernel].includes(name))
        .map(({ name, span }) =>
          error('taken-member', `Every ${kernel} has its own ${name}, which a refinement cannot replace.`, span, {
            hint: 'Give this member another name.',
          }),
        ),
    )
  })
}

/** The parser calls these constructors, with arguments of its own. */
function droppedArguments({ classes }: Stack): Diagnostic[] {
  const made = [...classes.values()].filter(
    ({ name, generated, tool }) => generated || tool || kernelClasses.includes(name),
  )
  return made.flatMap(({ name, declarations }) =>
    declarations.flatMap(({ entry, part }) => {
      const constructor = isRefining(entry) ? constructorOf(entry.node) : undefined
      const bare = constructor?.params.length
        ? superCalls(constructor).find((call) => call.arguments.length === 0)
        : undefined
      if (!bare || name === 'Main') return []
      const message = `The parser makes each ${name} with arguments of its own, which this constructor would drop.`
      const hint = 'Take no parameters: then `super()` passes them on.'
      return [error('constructor-arguments', message, spanOf(part.refinement.file, bare), { hint })]
    }),
  )
}
