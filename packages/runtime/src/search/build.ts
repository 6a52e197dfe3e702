import type { Cursor } from '../parse/cursor.js'
import type { AstNode, Child } from '../tree/node.js'
import { EOF } from '../tree/token.js'
import * as op from './program.js'
import type { Match } from './search.js'

interface Frame {
  readonly rule: number
  readonly start: number
  /** Last first. */
  readonly choices: (number | Match)[]
  readonly caller: Frame | undefined
  pc: number
  registers: (Child | Child[] | undefined)[]
}

/** Makes the tree of a match that starts at token `position`, and leaves the cursor after it. */
export function build(cursor: Cursor, program: op.Program, rule: number, position: number, match: Match): AstNode {
  const { tokens, tracer } = cursor
  const ruleNames = tracer && Object.keys(cursor.parts.rules)

  function enter(rule: number, { trail }: Match, caller?: Frame): Frame {
    const choices = []
    for (; trail; trail = trail.earlier) choices.push(trail.choice)
    tracer?.enter(ruleNames![rule], tokens[position])
    return { rule, start: tokens[position].start, choices, caller, pc: program.rules[rule][0], registers: [] }
  }

  let frame = enter(rule, match)
  let result!: AstNode
  for (;;) {
    const instruction = program.code[frame.pc++]
    const { registers } = frame
    switch (instruction[0]) {
      case op.TOKEN:
        if (tokens[position].$id === EOF) break
        tracer?.token(tokens[position])
        capture(frame, instruction, 2, tokens[position++])
        break
      case op.CALL:
      case op.NESTED_CALL:
      case op.OPERAND:
        frame = enter(instruction[0] === op.OPERAND ? frame.rule : instruction[1], frame.choices.pop() as Match, frame)
        break
      case op.FORK:
        frame.pc = frame.choices.pop() as number
        break
      case op.JUMP:
        frame.pc += instruction[1] - 1
        break
      case op.OPEN:
        registers[instruction[1]] = instruction.length > 2 ? [registers[instruction[2]] as Child] : []
        break
      case op.LEFT:
        capture(frame, instruction, 1, result)
        break
      case op.BUILD: {
        const captured = instruction.slice(2).map((at) => (at < 0 ? (registers[~at] ?? []) : (registers[at] ?? null)))
        result = new program.classes[instruction[1]](frame.start, tokens[position].$from, ...captured)
        frame.registers = []
        break
      }
      case op.PASS:
        result = registers[0] as AstNode
        frame.registers = []
        break
      case op.RETURN: {
        tracer?.leave('exit', ruleNames![frame.rule], tokens[position])
        if (!frame.caller) {
          moveTo(cursor, position)
          cursor.ceiling = match.ceiling
          return result
        }
        frame = frame.caller
        const call = program.code[frame.pc - 1]
        capture(frame, call, call[0] === op.OPERAND ? 3 : 2, result)
      }
    }
  }
}

export function moveTo(cursor: Cursor, position: number): void {
  cursor.index = position
  cursor.token = cursor.tokens[position]
  cursor.kind = cursor.token.$id
}

function capture({ registers }: Frame, instruction: readonly number[], from: number, child: Child): void {
  for (let at = from; at < instruction.length; at++) {
    const held = registers[instruction[at]]
    if (Array.isArray(held)) held.push(child)
    else registers[instruction[at]] = child
  }
}
