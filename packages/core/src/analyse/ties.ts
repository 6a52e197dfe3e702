// `drop a with b`, as plain branches. `[a] x [b]` becomes `( a x | x [b] )`: the choices keep their order, and so the
// parser prefers the trees that it did, with no guard to ask.
import type { Tie } from '../compose/grammar.js'
import { obeys } from '../compose/ways.js'
import { NEVER, type Step, type Steps, flatten } from './steps.js'

/** Gives steps without tags. No tagged step may be in a loop. */
export function untie(steps: Steps, ties: readonly Tie[] = []): Steps {
  if (!ties.length) return steps
  const tiesAt = steps.map((step) => {
    const tags = tagsIn(step)
    return ties.filter(({ part, witness }) => tags.includes(part) || tags.includes(witness))
  })
  const untied: Step[] = []
  for (let start = 0, end = 0; start < steps.length; start = ++end) {
    // The branches join again once no tie is half way.
    for (let at = start; at <= end; at++)
      end = Math.max(
        end,
        tiesAt.findLastIndex((later) => later.some((tie) => tiesAt[at].includes(tie))),
      )
    untied.push(...(allowedWays(steps.slice(start, end + 1), [], ties) ?? [NEVER]))
  }
  return untied
}

function allowedWays(steps: Steps, passed: readonly number[], ties: readonly Tie[]): Steps | undefined {
  const at = steps.findIndex((step) => tagsIn(step).length > 0)
  if (at < 0) return obeys(passed, ties) ? steps : undefined
  const [before, step, after] = [steps.slice(0, at), steps[at], steps.slice(at + 1)]
  if (step.kind === 'choice') {
    const branches = step.branches.map((branch) => allowedWays([...branch, ...after], passed, ties))
    return [...before, { ...step, branches: branches.filter((branch) => branch !== undefined) }]
  }
  const rest = allowedWays(after, [...passed, ...tagsIn(step)], ties)
  return rest && [...before, { ...step, tags: undefined } as Step, ...rest]
}

function tagsIn(step: Step): number[] {
  return flatten([step]).flatMap((each) => ('tags' in each && each.tags) || [])
}
