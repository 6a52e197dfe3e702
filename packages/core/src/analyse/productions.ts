// Gives each class its slots, and each production the steps that fill them.
import { productionsOf } from '../compose/compose.js'
import { needsContext } from '../compose/context.js'
import type { Grammar, Production } from '../compose/grammar.js'
import { withOneItem } from '../compose/shapes.js'
import { hasWay } from '../compose/ways.js'
import { symbolsOf } from '../read/expansions.js'
import { classOf, markedClasses } from './classes.js'
import { FLAT, lower, lowerFlat, lowerList } from './lower.js'
import { type Slot, edgesOf, overlay } from './slots.js'
import type { LoweredProduction, Step, Steps } from './steps.js'
import { untie } from './ties.js'

export interface LoweredProductions {
  /** By rule, in composed order, without those that can match nothing at all. */
  readonly byRule: ReadonlyMap<string, readonly LoweredProduction[]>
  /** By list, the steps of the copy that `%single` calls. */
  readonly singles: ReadonlyMap<string, Steps>
  /** By concrete class, in source order. */
  readonly slots: ReadonlyMap<string, readonly Slot[]>
}

/** The order in which a constructor takes them. */
export function parametersOf(slots: readonly Slot[]): Slot[] {
  return [...slots.filter(({ role }) => role === 'child'), ...slots.filter(({ role }) => role === 'view')]
}

/** With context, tokens that follow each other in the text need not do so on the tape. */
export function edgesIn(grammar: Grammar, slots: readonly Slot[]): ReturnType<typeof edgesOf> {
  return edgesOf(slots, needsContext(grammar) ? 1 : Infinity)
}

export function lowerProductions(grammar: Grammar): LoweredProductions {
  const steps = new Map<Production, Steps>()
  const makers = new Map<string, Production[]>()
  for (const production of productionsOf(grammar)) {
    const className = classOf(production, grammar)
    if (className) makers.set(className, [...(makers.get(className) ?? []), production])
    else
      steps.set(production, [
        ...untie(lower(production.body, grammar).steps, production.ties),
        { kind: 'pass', production },
      ])
  }

  const slotsByClass = new Map(markedClasses(grammar).map(({ text }) => [text, [FLAT]]))
  for (const [className, productions] of makers) {
    const bodies = productions.map(({ rule, body, isFlat }) =>
      (isFlat ? lowerFlat : grammar.rules.get(rule)!.isList ? lowerList : lower)(body, grammar),
    )
    const { slots, places } = overlay(
      bodies.map((body) => body.slots),
      productions.map(({ body }) => hasWay(body)),
    )
    slotsByClass.set(className, slots)
    const implied = Object.values(edgesIn(grammar, slots)).flat()
    productions.forEach((production, index) => {
      const unused = places[index].length
      const args = parametersOf(slots).map((slot) => {
        const register = places[index].indexOf(slots.indexOf(slot))
        return {
          register: register < 0 ? unused : register,
          isArray: slot.run !== undefined,
          isImplied: implied.includes(slot) || Boolean(slot.isBetween),
        }
      })
      const build: Step = { kind: 'build', className, args, production }
      steps.set(production, [...untie(bodies[index].steps, production.ties), build])
    })
  }

  const productive = productiveRules(grammar, steps)
  const byRule = new Map<string, LoweredProduction[]>()
  for (const { name, productions } of grammar.rules.values()) {
    const live = productions.map((production) => ({ production, steps: prune(steps.get(production)!, productive) }))
    byRule.set(
      name,
      live.filter((each): each is { production: Production; steps: Step[] } => each.steps !== undefined),
    )
  }

  const singles = new Map<string, Steps>()
  const symbols = productionsOf(grammar).flatMap(({ body }) => symbolsOf(body))
  for (const { text } of symbols.filter(({ isSingle }) => isSingle))
    for (const { production, steps: whole } of byRule.get(text)!)
      singles.set(text, prune([...lowerList(withOneItem(production.body), grammar).steps, whole.at(-1)!], productive)!)
  return { byRule, singles, slots: slotsByClass }
}

/** The rules that match some text. Only the steps can tell, since a tie may rule out a production's last way. */
function productiveRules({ rules }: Grammar, steps: ReadonlyMap<Production, Steps>): Set<string> {
  const found = new Set<string>()
  const canPass = (some: Steps): boolean =>
    some.every((step) => {
      if (step.kind === 'choice') return step.branches.some(canPass)
      return step.kind === 'loop' ? !step.min || canPass(step.body) : !isDeadEnd(step, found)
    })
  // Rules mostly use those written after them, so going backwards takes fewer rounds.
  const backwards = [...rules.values()].reverse()
  for (let size = -1; size < found.size;) {
    size = found.size
    for (const { name, productions } of backwards)
      if (!found.has(name) && productions.some((each) => canPass(steps.get(each)!))) found.add(name)
  }
  return found
}

function isDeadEnd(step: Step, productive: ReadonlySet<string>): boolean {
  return step.kind === 'call' ? !productive.has(step.rule) : step.kind === 'token' && !step.tokens.length
}

/**
 * Leaves out the paths through a dropped part, a rule with no alternatives yet or a `~` that bars every token, so that no
 * error waits for the parser to get there.
 */
function prune(steps: Steps, productive: ReadonlySet<string>): Step[] | undefined {
  const kept: Step[] = []
  for (const step of steps) {
    if (isDeadEnd(step, productive)) return undefined
    if (step.kind === 'choice') {
      const branches = step.branches.map((branch) => prune(branch, productive)).filter((branch) => branch !== undefined)
      if (!branches.length) return undefined
      kept.push(...(branches.length > 1 ? [{ ...step, branches }] : branches[0]))
    } else if ('body' in step) {
      const body = prune(step.body, productive)
      if (body) kept.push({ ...step, body })
      else if (step.kind === 'guard' ? !step.isNegated : step.min) return undefined
    } else kept.push(step)
  }
  return kept
}
