// The network, as the table that search and recovery run on.
import * as op from '@aheadjs/runtime/format'
import type { Analysis } from '../analyse/analyse.js'
import type { Instruction, Network } from '../analyse/network.js'
import { unionOf } from '../analyse/token-set.js'
import type { Code } from './code.js'
import { classVariable } from './names.js'
import type { TokenSets } from './token-sets.js'

/** Stands for the cost of a rule that matches nothing. */
const NEVER = 1e9

export function topOf({ rules }: Network): number {
  return Math.max(1, ...rules.map(({ levelCount }) => levelCount))
}

export function emitProgram({ network, flow, classes }: Analysis, sets: TokenSets): Code {
  const concrete = classes.filter(({ isConcrete }) => isConcrete).map(({ name }) => name)
  const classIndexes = new Map(concrete.map((name, index) => [name, index]))

  function encode(instruction: Instruction, pc: number): number[] {
    switch (instruction.kind) {
      case 'token':
        return [op.TOKEN, sets.indexOf(instruction.tokens), ...instruction.step.into]
      case 'call': {
        const { operand, into } = instruction.step
        if (operand) return [op.OPERAND, operand.minimum, operand.ceiling, ...into]
        return [flow.costs[pc + 1] ? op.NESTED_CALL : op.CALL, instruction.rule, ...into]
      }
      case 'fork':
        return [
          op.FORK,
          ...instruction.targets.flatMap((target) => {
            const set = sets.indexOf(flow.first[target])
            return [flow.costs[target] ? set : ~set, target - pc]
          }),
        ]
      case 'jump':
        return [op.JUMP, instruction.target - pc]
      case 'guard':
        return [op.GUARD, instruction.rule]
      case 'level':
        return [op.LEVEL, instruction.level]
      case 'return':
        return [op.RETURN]
    }
    const { step } = instruction
    if (step.kind === 'open') return [op.OPEN, step.register, ...(step.seed === undefined ? [] : [step.seed])]
    if (step.kind === 'left') return [op.LEFT, ...step.into]
    if (step.kind === 'pass') return [op.PASS]
    return [
      op.BUILD,
      classIndexes.get(step.className)!,
      ...step.args.map(({ register, isArray }) => (isArray ? ~register : register)),
    ]
  }

  // An operand may also stop before an operator that is too loose for it.
  const rules = network.rules.map(({ levelCount }, rule) => {
    const looser = (minimum: number): bigint[] =>
      network.code.flatMap((each, pc) =>
        each.kind === 'level' && network.owners[pc] === rule && each.level < minimum ? flow.first[pc] : [],
      )
    const follows = Array.from(
      { length: levelCount + 1 },
      (_, minimum) => flow.followInGuards[rule] | (minimum ? unionOf(looser(minimum)) : 0n),
    )
    return [network.starts[rule], ...follows.map((set) => sets.indexOf(set))]
  })

  return [
    'const program = {',
    `code: ${JSON.stringify(network.code.map(encode))},`,
    `rules: ${JSON.stringify(rules)},`,
    `classes: [${concrete.map(classVariable).join(', ')}],`,
    `top: ${topOf(network)},`,
    `hasGuards: ${network.firstGuard < network.rules.length},`,
    `takesOther: ${network.code.some((each) => each.kind === 'token' && each.step.tokens.includes(op.OTHER))},`,
    '};',
    `const costs = [${flow.costs.map((cost) => Math.min(cost, NEVER)).join()}];`,
  ]
}
