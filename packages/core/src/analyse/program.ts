// The network, as the table that the runtime's search and recovery run on.
import { admits, op } from '@aheadjs/runtime/format'
import { reachable } from '../support/graph.js'
import type { Flow } from './flow.js'
import { type Instruction, type Network, successors } from './network.js'
import { capturesOf } from './steps.js'
import { type SetTable, unionOf } from './token-set.js'

export interface EncodedProgram extends Omit<op.Program, 'sets' | 'typeCount'> {
  /** The classes that `BUILD` counts. */
  readonly classNames: readonly string[]
}

/** An instruction keeps its index. */
export function encodeProgram(network: Network, flow: Flow, sets: SetTable): EncodedProgram {
  const { code, starts } = network
  const classes = new Map<string, number>()

  function encode(instruction: Instruction, pc: number): number[] {
    switch (instruction.kind) {
      case 'move':
        return [op.MOVE, instruction.what, instruction.value]
      case 'token':
        if (instruction.step.isDemand)
          return [
            op.DEMAND,
            sets.indexOf(instruction.tokens),
            instruction.step.tokens[0],
            ...capturesOf(instruction.step),
          ]
        return [op.TOKEN, sets.indexOf(instruction.tokens), ...capturesOf(instruction.step)]
      case 'call': {
        const { operand, into } = instruction.step
        const isTail = endsAt(network, pc + 1, operand !== undefined)
        if (operand)
          return [isTail ? op.TAIL_OPERAND : op.OPERAND, instruction.rule, operand.window, operand.drop, ...into]
        return [isTail ? op.TAIL_CALL : flow.costs[pc + 1] ? op.NESTED_CALL : op.CALL, instruction.rule, ...into]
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
        return [op.GUARD, instruction.rule, Number(instruction.isNegated)]
      case 'level':
        return [op.LEVEL, instruction.level]
      case 'return':
        return [op.RETURN]
    }
    const { step } = instruction
    if (step.kind === 'open') return [op.OPEN_ARRAY, step.register, ...(step.seed === undefined ? [] : [step.seed])]
    if (step.kind === 'left') return [op.LEFT, ...step.into]
    if (step.kind === 'lift') return [op.LIFT]
    if (step.kind === 'pass') return [op.PASS]
    if (!classes.has(step.className)) classes.set(step.className, classes.size)
    const args = step.args.filter(({ isImplied }) => !isImplied)
    return [
      op.BUILD,
      classes.get(step.className)!,
      ...args.map(({ register, isArray }) => (isArray ? ~register : register)),
    ]
  }

  // An operand may also stop before an operator that is too loose for it.
  const rules = network.rules.map(({ levelCount }, rule) => {
    const own = levelCount ? code.slice(starts[rule], starts[rule + 1]) : []
    const refused = (window: number): bigint =>
      unionOf(
        own.flatMap((each, at) =>
          each.kind === 'level' && !admits(window, each.level) ? flow.first[starts[rule] + at] : [],
        ),
      )
    const follows = Array.from({ length: levelCount + 1 }, (_, window) => flow.followInGuards[rule] | refused(window))
    return [starts[rule], ...follows.map((set) => sets.indexOf(set))]
  })

  return {
    code: code.map(encode),
    rules,
    classNames: [...classes.keys()],
  }
}

/** Whether the rule has nothing left to do from here but build its node and, after an operand, try another operator. */
function endsAt({ code }: Network, start: number, isAfterOperand: boolean): boolean {
  const isPassed = (instruction: Instruction): boolean =>
    instruction.kind === 'jump' ||
    instruction.kind === 'action' ||
    (isAfterOperand &&
      instruction.kind === 'fork' &&
      instruction.targets.slice(0, -1).every((target) => code[target].kind === 'level'))
  const met = [...reachable([start], (pc) => (isPassed(code[pc]) ? successors(code[pc], pc) : []))].map(
    (pc) => code[pc],
  )
  return (
    met.some(({ kind }) => kind === 'return') &&
    met.every((each) => isPassed(each) || each.kind === 'return' || each.kind === 'level')
  )
}
