import { didYouMean } from '@aheadjs/core'
import { Failure } from '../failure.js'
import type { BuildDefinition } from './definition.js'

type Targets = BuildDefinition['targets']

/** The targets to run for these goals, each after those that it depends on. */
export function plan(targets: Targets, goals: readonly string[]): string[] {
  const order: string[] = []

  function visit(name: string, path: readonly string[]): void {
    if (path.includes(name))
      throw new Failure(
        `The target ${name} depends on itself: ${[...path.slice(path.indexOf(name)), name].join(' → ')}.`,
      )
    if (!Object.hasOwn(targets, name)) throw unknownTarget(name, path.at(-1), targets)
    // What ran before a `clean` has to run again after it.
    if (order.includes(name, Math.max(0, order.lastIndexOf('clean')))) return
    for (const dependency of targets[name].depends ?? []) visit(dependency, [...path, name])
    order.push(name)
  }

  for (const goal of goals) visit(goal, [])
  return order
}

function unknownTarget(name: string, dependent: string | undefined, targets: Targets): Failure {
  const names = Object.keys(targets)
  return new Failure(
    dependent ? `The target ${dependent} depends on ${name}, which is not defined.` : `There is no target ${name}.`,
    didYouMean(name, names) ?? `The targets are: ${names.join(', ')}.`,
  )
}
