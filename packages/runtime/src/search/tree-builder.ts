import * as op from '../grammar/program.js'
import type { Tracer } from '../parse/trace.js'
import type { Held } from '../tree/define.js'
import type { AstNode, NodeConstructor } from '../tree/node.js'
import type { Span } from '../tree/span.js'
import type { Tape } from '../tree/tape.js'
import type { Match } from './memo.js'
import type { Listener } from './replay.js'

/** What building needs of a parse. */
export interface Site {
  readonly program: op.Program
  readonly classes: readonly NodeConstructor[]
  readonly tape: Tape
  readonly tracer: Tracer | undefined
  nameOf(rule: number): string
  rankOf(position: number): number
  spanBetween(from: number, to: number): Span
  /** The child that is taken at a position. */
  tokenTaken(position: number): Held
  moveTaken?(instruction: op.Instruction, position: number): Held
  reuse(node: AstNode, position: number): AstNode
}

interface Frame {
  readonly rule: number
  readonly start: number
  readonly caller: Frame | undefined
  registers: (Held | Held[] | undefined)[]
}

/** Builds the nodes of a derivation, around those that are built already. */
export class TreeBuilder implements Listener {
  result: AstNode | undefined
  #frame: Frame | undefined
  readonly #site: Site

  constructor(site: Site) {
    this.#site = site
  }

  enter(rule: number, position: number, match: Match | null): boolean {
    const site = this.#site
    if (match?.node) {
      this.result = site.reuse(match.node, position)
      return false
    }
    site.tracer?.enter(site.nameOf(rule), position)
    this.#frame = { rule, start: position, caller: this.#frame, registers: [] }
    return true
  }

  leave(position: number, match: Match | null): void {
    const site = this.#site
    const { rule, start, caller } = this.#frame!
    site.tracer?.leave('exit', site.nameOf(rule), position)
    this.#frame = caller
    // One empty match can stand in a tree twice, so it is built each time.
    if (!match || site.tracer || site.rankOf(start) === site.rankOf(position)) return
    match.node = this.result
    match.trail = undefined
  }

  step(pc: number, position: number): void {
    const site = this.#site
    const frame = this.#frame!
    const { registers } = frame
    const instruction = site.program.code[pc]
    const operation = instruction[op.OPERATION_AT]
    if (operation === op.TOKEN) {
      site.tracer?.token(position)
      this.#capture(instruction, site.tokenTaken(position))
    } else if (operation === op.DEMAND || operation === op.MOVE)
      this.#capture(instruction, site.moveTaken!(instruction, position))
    else if (op.isCall(operation) || operation === op.LEFT) this.#capture(instruction, this.result!)
    else if (operation === op.OPEN_ARRAY) {
      const seed = instruction.at(op.SEED_AT)
      registers[instruction[op.REGISTER_AT]] = seed === undefined ? [] : [registers[seed] as Held]
    } else if (operation === op.PASS) {
      this.result = registers[0] as AstNode
      frame.registers = []
    } else if (operation === op.BUILD) {
      const held = instruction
        .slice(op.ARGUMENTS_AT)
        .map((at) => (at < 0 ? (registers[~at] ?? []) : (registers[at] ?? null)))
      this.result = new site.classes[instruction[op.CLASS_AT]](
        site.tape,
        site.spanBetween(frame.start, position),
        ...held,
      )
      frame.registers = []
    }
  }

  #capture(instruction: op.Instruction, child: Held): void {
    const { registers } = this.#frame!
    for (let at = op.intoAt(instruction[op.OPERATION_AT]); at < instruction.length; at++) {
      const held = registers[instruction[at]]
      if (Array.isArray(held)) held.push(child)
      else registers[instruction[at]] = child
    }
  }
}
