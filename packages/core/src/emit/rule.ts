// One function for each rule.
import { EOF, OPEN } from '@aheadjs/runtime/format'
import { type LoweredRule, type Step, type Steps, capturesOf, flatten, isTestStep, stepsOf } from '../analyse/steps.js'
import { type TokenSet, setOf } from '../analyse/token-set.js'
import { type Code, quote } from './code.js'
import { type Arm, type Emitter, conditionOf, dispatchOf } from './dispatch.js'
import { FEWEST_CASES } from './lookahead.js'
import { bodyName, branchName, classVariable, functionOf } from './names.js'
import { noteStarted } from './wording.js'

/** What is known at a place in a function. */
interface Scope {
  /** The registers that have a variable. One that is `unsure` is null if its group was not read. */
  readonly registers: Map<number, { isArray: boolean; isUnsure: boolean }>
  /** The next token is one of these. */
  next?: TokenSet
  /** How a `goto` gets to its stage. */
  readonly jump: string
  /** Whether it is in a function of its branch's own, which gives the branch's node. */
  readonly isApart?: boolean
}

/** A rule with more steps than this has functions for its branches, but not for the smallest. */
const MOST_STEPS = 80
const FEWEST_STEPS_APART = 5
const FEWEST_STEPS_APART_AGAIN = 12

export function emitRule(index: number, emitter: Emitter, trace: boolean): Code {
  const { network, decisions } = emitter.analysis
  const rule = network.rules[index]
  const name = functionOf(rule)
  const parameters = rule.levelCount ? 'p, window' : 'p'
  const writer = new RuleWriter(rule, emitter, trace)
  let body = writer.write()
  if (!decisions.needsSearch) body = [noteStarted(index, emitter.analysis), body]
  if (trace) body = [`return kernel.traced(p, ${quote(rule.name)}, () => {`, body, '});']
  if (!decisions.needsSearch || !decisions.calls.remembering.has(index))
    return [`function ${name}(${parameters}) {`, body, '}', '', writer.branchFunctions]

  const call = `${index}${rule.levelCount ? ', window' : ''}`
  return [
    `function ${name}(${parameters}) {`,
    `return p.enter(${call}) ? p.leave(p.index, p.open, ${bodyName(rule)}(${parameters}), ${call}) : p.recalled;`,
    '}',
    '',
    `function ${bodyName(rule)}(${parameters}) {`,
    body,
    '}',
    '',
    writer.branchFunctions,
  ]
}

class RuleWriter {
  readonly branchFunctions: Code[] = []
  readonly #isLarge: boolean
  readonly #rule: LoweredRule
  readonly #emitter: Emitter
  readonly #isDirect: boolean
  readonly #isTraced: boolean
  readonly #fail: string
  /** By the step that it starts at, a fence's variable. */
  readonly #fences = new Map<Step, string>()
  #ways = 0

  constructor(rule: LoweredRule, emitter: Emitter, isTraced: boolean) {
    const { decisions, fences } = emitter.analysis
    const steps = stepsOf(rule)
    this.#rule = rule
    this.#isLarge = decisions.needsSearch && steps.length > MOST_STEPS
    this.#emitter = emitter
    this.#isTraced = isTraced
    this.#isDirect = !decisions.needsSearch
    this.#fail = this.#isDirect ? 'throw p;' : 'return;'
    for (const start of steps.map((step) => fences.get(step)))
      if (start && !this.#fences.has(start)) this.#fences.set(start, `fence${this.#fences.size}`)
  }

  write(): Code {
    const { steps, stages } = this.#rule
    const scope = (jump: string): Scope => ({ registers: new Map(), jump })
    const start =
      (this.#isLarge || stepsOf(this.#rule).some(({ kind }) => kind === 'build')) && 'const start = p.index;'
    if (!stages.length) return [start, this.#steps(steps, scope(''))]

    const grown = stages.map((stage) => this.#steps(stage, scope('continue;')))
    return [
      start,
      `let left${stages.length > 1 ? ', stage' : ''};`,
      ['first: {', this.#steps(steps, scope('break first;')), '}'],
      'for (;;) {',
      stages.length > 1 ? grown.map((code, stage) => [`if (stage === ${stage}) {`, code, '}']) : grown,
      '}',
    ]
  }

  /** Steps that go on to the end of the rule or of a stage. */
  #steps(steps: Steps, scope: Scope): Code {
    const last = steps.at(-1)
    if (!last) return [this.#rule.levelCount > 0 && 'p.drop = kernel.dropOf(window);', 'return left;']
    if (last.kind === 'choice') return [this.#sequence(steps.slice(0, -1), scope), this.#finalChoice(last, scope)]
    const [call, pass] = steps.slice(-2)
    if (call.kind !== 'call' || pass?.kind !== 'pass' || this.#counts(call)) return this.#sequence(steps, scope)
    return [this.#sequence(steps.slice(0, -2), scope), `return ${this.#call(call)};`]
  }

  #sequence(steps: Steps, scope: Scope): Code {
    const { fences } = this.#emitter.analysis
    return steps.map((step) => [
      this.#fences.has(step) && `const ${this.#fences.get(step)} = p.open;`,
      this.#step(step, scope),
      fences.has(step) && `p.open = ${this.#fences.get(fences.get(step)!)};`,
    ])
  }

  #step(step: Step, scope: Scope): Code {
    const { next } = scope
    if (step.kind !== 'open' && step.kind !== 'left') scope.next = undefined
    switch (step.kind) {
      case 'token':
        return this.#token(step, next, scope)
      case 'call':
        return [
          this.#counts(step) && 'p.depth++;',
          this.#capture(this.#call(step), step.into, scope, !this.#isDirect),
          this.#counts(step) && 'p.depth--;',
          step.operand &&
            this.#rule.levelCount > 0 &&
            `window = kernel.afterOperand(window, p.drop, ${step.operand.drop});`,
        ]
      case 'lift':
        return this.#rule.levelCount > 0 && 'window = kernel.lifted(window);'
      case 'guard': {
        const { code, places } = this.#emitter.analysis.network
        return `if (!${conditionOf(code[places.get(step)!], this.#emitter)}) ${this.#fail}`
      }
      case 'level':
      case 'move':
        return `if (!${conditionOf(step, this.#emitter)}) ${this.#fail}`
      case 'left':
        return this.#capture('left', step.into, scope)
      case 'open': {
        const value = `p.array(${step.seed === undefined ? '' : `v${step.seed}`})`
        const isDeclared = scope.registers.has(step.register)
        scope.registers.set(step.register, { isArray: true, isUnsure: false })
        return `${isDeclared ? '' : 'const '}v${step.register} = ${value};`
      }
      case 'choice':
        return [this.#declareFor(step, scope), this.#innerChoice(step, scope)]
      case 'loop':
        return this.#loop(step, scope)
      case 'goto':
        return !scope.isApart && [this.#rule.stages.length > 1 && `stage = ${step.stage};`, scope.jump]
      default:
        return `${this.#rule.stages.length && !scope.isApart ? 'left =' : 'return'} ${step.kind === 'pass' ? 'v0' : this.#node(step, scope)};`
    }
  }

  #token(step: Step & { kind: 'token' }, next: TokenSet | undefined, scope: Scope): Code {
    const { sets } = this.#emitter
    const { tokens } = step
    const set = setOf(tokens)
    const isKnown = next !== undefined && !(next & ~set)
    const isEnd = tokens[0] === EOF
    const kept = capturesOf(step)
    if (step.isDemand) {
      const demand = `p.demand(${sets.id(tokens[0])})`
      return kept.length ? this.#capture(demand, kept, scope, true) : `if (${demand} === undefined) return;`
    }
    if (this.#isDirect && !isKnown && !isEnd && tokens.length === 1)
      return this.#capture(`expect(p, ${sets.id(tokens[0])})`, kept, scope)
    const fail = this.#isDirect ? `throw ((p.passed[${sets.indexOf(set)}] = p.index), p);` : this.#fail
    return [
      !isKnown && `if (${sets.miss('p.kind', set)}) ${fail}`,
      !isEnd && !this.#isDirect && this.#isTraced && 'p.tracer?.token(p.index);',
      !isEnd && this.#capture(this.#isDirect ? 'take(p)' : 'p.take()', kept, scope),
    ]
  }

  #call(step: Step & { kind: 'call' }): string {
    const { rules, calleeOf } = this.#emitter.analysis.network
    const callee = rules[calleeOf(step)]
    return `${functionOf(callee)}(p${callee.levelCount ? `, ${step.operand?.window ?? OPEN}` : ''})`
  }

  /** Whether a direct parser counts the call, to tell deep input from a refinement that never returns. */
  #counts(step: Step & { kind: 'call' }): boolean {
    const { network, decisions } = this.#emitter.analysis
    return this.#isDirect && decisions.calls.recursive.has(network.calleeOf(step))
  }

  #capture(value: string, into: readonly number[], { registers }: Scope, canFail = false): Code {
    const store = (register: number, child: string): string => {
      if (registers.get(register)?.isArray) return `v${register}.push(${child});`
      if (registers.has(register)) return `v${register} = ${child};`
      registers.set(register, { isArray: false, isUnsure: false })
      return `const v${register} = ${child};`
    }
    const check = (child: string): Code => canFail && `if (${child} === undefined) return;`
    if (!into.length) return `${value};`
    if (into.length === 1 && !(canFail && registers.get(into[0])?.isArray))
      return [store(into[0], value), check(`v${into[0]}`)]
    return ['{', `const child = ${value};`, check('child'), into.map((register) => store(register, 'child')), '}']
  }

  #node({ className, args }: Step & { kind: 'build' }, { registers }: Scope): string {
    const values = args
      .filter(({ isImplied }) => !isImplied)
      .map(({ register, isArray }) => {
        const held = registers.get(register)
        if (!held) return isArray ? '[]' : 'null'
        return isArray && held.isUnsure ? `v${register} ?? []` : `v${register}`
      })
    return `new ${classVariable(className)}(${['p.tape', 'p.spanFrom(start)', ...values].join(', ')})`
  }

  /** Variables for what a group captures, since they are read after it. */
  #declareFor(group: Step, { registers }: Scope): Code {
    const used = flatten([group]).flatMap(capturesOf)
    const fresh = [...new Set(used)].filter((register) => !registers.has(register))
    for (const register of fresh) registers.set(register, { isArray: false, isUnsure: true })
    return fresh.length > 0 && `let ${fresh.map((register) => `v${register} = null`).join(', ')};`
  }

  #inner(scope: Scope, arm?: Arm): Scope {
    return { ...scope, registers: new Map(scope.registers), next: arm?.tokens }
  }

  #innerChoice(step: Step & { kind: 'choice' }, scope: Scope): Code {
    const { subject, arms, fallback, onMiss } = dispatchOf(step, this.#emitter)
    const branchOf = (branch: number, arm?: Arm): Code => [
      arm?.onHit,
      this.#sequence(untested(step.branches[branch]), this.#inner(scope, arm)),
    ]
    const value = arms.length > 1 && subject !== 'p.kind' ? `way${this.#ways++}` : subject
    const tried = arms.map((arm, at) => [
      `${at ? '} else ' : ''}if (${arm.matches(value)}) {`,
      branchOf(arm.branch, arm),
    ])
    const otherwise = [onMiss, fallback === undefined ? this.#fail : branchOf(fallback)]
    if (!arms.length) return otherwise
    const hasElse = onMiss.length > 0 || fallback === undefined || step.branches[fallback].length > 0
    return [value !== subject && `const ${value} = ${subject};`, tried, hasElse && ['} else {', otherwise], '}']
  }

  /** Each branch leaves by a return or a jump, so what follows the tests is the fallback. */
  #finalChoice(step: Step & { kind: 'choice' }, scope: Scope): Code {
    const { subject, arms, fallback, onMiss } = dispatchOf(step, this.#emitter)
    const branchOf = (branch: number, arm?: Arm): Code => [
      arm?.onHit,
      this.#finalBranch(untested(step.branches[branch]), this.#inner(scope, arm)),
    ]
    const small = arms.filter(({ cases }) => cases)
    const cased = small.length >= (subject === 'p.kind' ? FEWEST_CASES : 2) ? small : []
    return [
      cased.length > 0 && [
        `switch (${subject}) {`,
        cased.map((arm) => [
          `${arm.cases!.map((value) => `case ${value}:`).join(' ')} {`,
          arm.only && `if (!${arm.only}) break;`,
          branchOf(arm.branch, arm),
          '}',
        ]),
        '}',
      ],
      arms
        .filter((arm) => !cased.includes(arm))
        .map((arm) => [
          `if (${arm.matches(subject)}${arm.only ? ` && ${arm.only}` : ''}) {`,
          branchOf(arm.branch, arm),
          '}',
        ]),
      onMiss,
      fallback === undefined ? this.#fail : branchOf(fallback),
    ]
  }

  /** An engine compiles a function whole, so in a large rule each branch has its own, and those that never run cost nothing. */
  #finalBranch(steps: Steps, scope: Scope): Code {
    const all = flatten(steps)
    const isSmall = all.length < (scope.isApart ? FEWEST_STEPS_APART_AGAIN : FEWEST_STEPS_APART)
    const stage = this.#rule.stages.length && !scope.isApart ? soleStageOf(steps) : undefined
    if (!this.#isLarge || isSmall || stage === null) return this.#steps(steps, scope)

    const { fences } = this.#emitter.analysis
    const closed = all.flatMap((each) => fences.get(each) ?? []).filter((start) => !all.includes(start))
    const registers = [...scope.registers.keys()].map((register) => `v${register}`)
    const given = ['p', 'start', ...registers, ...new Set(closed.map((start) => this.#fences.get(start)))]
    const body = this.#steps(steps, { ...scope, isApart: true })
    const call = `${branchName(this.#rule, this.branchFunctions.length)}(${given.join(', ')})`
    this.branchFunctions.push([`function ${call} {`, body, '}', ''])
    if (stage === undefined) return `return ${call};`
    return [`if ((left = ${call}) === undefined) return;`, this.#step({ kind: 'goto', stage }, scope)]
  }

  #loop(step: Step & { kind: 'loop' }, scope: Scope): Code {
    const { subject, arms, onMiss } = dispatchOf(step, this.#emitter)
    const again = arms[0]?.matches(subject) ?? 'false'
    const onHit = arms[0]?.onHit
    if (!step.min)
      return [
        `while (${again}) {`,
        onHit,
        this.#sequence(untested(step.body), this.#inner(scope, arms[0])),
        '}',
        onMiss,
      ]
    return ['for (;;) {', this.#sequence(step.body, this.#inner(scope)), `if (!(${again})) break;`, onHit, '}', onMiss]
  }
}

/** A test that starts a branch has been tested in picking the branch. */
function untested(steps: Steps): Steps {
  return isTestStep(steps[0]) ? steps.slice(1) : steps
}

/** In a left-recursive rule: the stage that some steps lead to, if they do nothing but make a node for it. Otherwise null. */
function soleStageOf(steps: Steps): number | null {
  const endsOf = (each: Steps): Steps[] => {
    const last = each.at(-1)
    return last?.kind === 'choice' ? last.branches.flatMap(endsOf) : [each.slice(-2)]
  }
  const stageOf = ([made, goto]: Steps): number | null =>
    (made?.kind === 'build' || made?.kind === 'pass') && goto?.kind === 'goto' ? goto.stage : null
  const [stage, ...others] = new Set(endsOf(steps).map(stageOf))
  const usesWindow = (step: Step): boolean =>
    step.kind === 'left' ||
    step.kind === 'lift' ||
    step.kind === 'level' ||
    (step.kind === 'call' && Boolean(step.operand))
  const makes = flatten(steps).filter(({ kind }) => kind === 'build' || kind === 'pass')
  return others.length || flatten(steps).some(usesWindow) || makes.length > endsOf(steps).length ? null : stage
}
