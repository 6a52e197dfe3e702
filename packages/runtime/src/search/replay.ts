import * as op from '../grammar/program.js'
import type { Match, Trail } from './memo.js'
import type { Track } from './track.js'

/** Is told what the parser does along one derivation. */
export interface Listener {
  /** Gives false for a match whose inside it does not need. There is no `leave` for that. */
  enter(rule: number, position: number, match: Match | null): boolean
  leave(position: number, match: Match | null): void
  /** A token or a move that is taken, a call that has ended, a fork with the `target` taken, or a step of building. */
  step(pc: number, position: number, target: number): void
}

interface Frame {
  /** Null for a callee that was read in its caller's place. */
  readonly match: Match | null
  /** Last first. */
  readonly choices: Trail['choice'][]
  readonly caller: Frame | undefined
  pc: number
}

/** Goes through the program along a match's trail. */
export function replay(
  program: op.Program,
  track: Pick<Track, 'after' | 'kindAt' | 'move'>,
  rule: number,
  position: number,
  whole: Match,
  listener: Listener,
): void {
  function enter(rule: number, match: Match | null, caller?: Frame): Frame | undefined {
    if (!listener.enter(rule, position, match)) return undefined
    const choices = match ? [] : caller!.choices
    for (let trail = match?.trail; trail; trail = trail.earlier) choices.push(trail.choice)
    return { match, choices, caller, pc: op.entryOf(program, rule) }
  }

  for (let frame = enter(rule, whole); frame;) {
    const pc = frame.pc++
    const instruction = program.code[pc]
    const operation = instruction[op.OPERATION_AT]
    if (operation === op.TOKEN) {
      if (!track.kindAt(position)) continue
      listener.step(pc, position, 0)
      position = track.after(position)
    } else if (operation === op.FORK) {
      // After a callee that was read in its place, a rule has no choices left, and stops.
      frame.pc = (frame.choices.pop() as number | undefined) ?? op.successorsOf(program, pc).at(-1)!
      listener.step(pc, position, frame.pc)
    } else if (op.isCall(operation)) {
      const match = frame.choices.pop() as Match | null
      const callee = enter(instruction[op.RULE_AT], match, frame)
      if (callee) frame = callee
      else listener.step(pc, (position = match!.end), 0)
    } else if (operation === op.RETURN) {
      listener.leave(position, frame.match)
      if ((frame = frame.caller)) listener.step(frame.pc - 1, position, 0)
    } else if (operation === op.JUMP) frame.pc = pc + instruction[op.OFFSET_AT]
    else if (operation >= op.DEMAND) {
      listener.step(pc, position, 0)
      if (operation <= op.MOVE) position = track.move!(instruction, position)
    }
  }
}
