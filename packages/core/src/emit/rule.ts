// One function for each rule.
import { EOF } from '@aheadjs/runtime/format'
import { type LoweredRule, type Step, type Steps, flatten } from '../analyse/steps.js'
import { type TokenSet, setOf } from '../analyse/token-set.js'
import { type Code, quote } from './code.js'
import { type Arm, type Emitter, dispatchOf, guardCall, levelTest } from './dispatch.js'
import { FEWEST_CASES } from './lookahead.js'
import { classVariable, functionName } from './names.js'
import { topOf } from './program.js'

/** What is known at a place in a function. */
interface Scope {
  /** The registers that have a variable. One that is `unsure` is null if its group was not read. */
  readonly registers: Map<number, { isArray: boolean; isUnsure: boolean }>
  /** The next token is one of these. */
  next?: TokenSet
  /** Whether the ceiling may be down. */
  isLowered: boolean
  /** How a `goto` gets to its stage. */
  readonly jump: string
}

export function emitRule(index: number, emitter: Emitter, trace: boolean): Code {
  const { network, decisions } = emitter.analysis
  const rule = network.rules[index]
  const min = rule.levelCount ? ', min' : ''
  let body = new RuleWriter(rule, emitter).write()
  if (trace) body = [`return p.tracer.rule(${quote(rule.name)}, p, () => {`, body, '});']
  if (decisions.retrying.has(index))
    body = [
      'const from = p.index;',
      'try {',
      body,
      '} catch (thrown) {',
      `return retry(p, program, thrown, ${index}, from${min});`,
      '}',
    ]
  return [`function ${functionName(rule.name)}(p${min}) {`, body, '}', '']
}

class RuleWriter {
  readonly #rule: LoweredRule
  readonly #emitter: Emitter
  readonly #top: number
  #ways = 0

  constructor(rule: LoweredRule, emitter: Emitter) {
    this.#rule = rule
    this.#emitter = emitter
    this.#top = topOf(emitter.analysis.network)
  }

  write(): Code {
    const { steps, stages, levelCount } = this.#rule
    const scope = (jump: string, isLowered: boolean): Scope => ({ registers: new Map(), jump, isLowered })
    const builds = [steps, ...stages].flatMap(flatten).some(({ kind }) => kind === 'build')
    const start = builds && 'const start = p.token.start;'
    if (!stages.length) return [start, this.#steps(steps, scope('', false))]

    const grown = stages.map((stage) => this.#steps(stage, scope('continue;', levelCount > 0)))
    return [
      start,
      `let left${stages.length > 1 ? ', stage' : ''}${levelCount ? `, ceiling = ${this.#top}` : ''};`,
      ['first: {', this.#steps(steps, scope('break first;', false)), '}'],
      'for (;;) {',
      stages.length > 1 ? grown.map((code, stage) => [`if (stage === ${stage}) {`, code, '}']) : grown,
      '}',
    ]
  }

  /** Steps that go on to the end of the rule or of a stage. */
  #steps(steps: Steps, scope: Scope): Code {
    const last = steps.at(-1)
    if (!last) return [this.#rule.levelCount > 0 && 'p.ceiling = ceiling;', 'return left;']
    if (last.kind === 'choice') return [this.#sequence(steps.slice(0, -1), scope), this.#finalChoice(last, scope)]
    const [call, pass] = steps.slice(-2)
    if (call.kind !== 'call' || pass?.kind !== 'pass') return this.#sequence(steps, scope)
    return [this.#sequence(steps.slice(0, -2), scope), `return ${this.#call(call)};`]
  }

  #sequence(steps: Steps, scope: Scope): Code {
    return steps.map((step) => this.#step(step, scope))
  }

  #step(step: Step, scope: Scope): Code {
    const { next } = scope
    if (step.kind !== 'open' && step.kind !== 'left') scope.next = undefined
    switch (step.kind) {
      case 'token':
        return [this.#token(step, next, scope), this.#liftCeiling(scope)]
      case 'call': {
        const read = this.#capture(this.#call(step), step.into, scope)
        if (!step.operand) return [read, this.#liftCeiling(scope)]
        scope.isLowered = true
        return [read, `ceiling = p.ceiling < ${step.operand.ceiling} ? p.ceiling : ${step.operand.ceiling};`]
      }
      case 'guard': {
        const { code, places } = this.#emitter.analysis.network
        return `if (!${guardCall((code[places.get(step)!] as { rule: number }).rule, this.#emitter)}) throw p;`
      }
      case 'level':
        return `if (!(${levelTest(step.level)})) throw p;`
      case 'left':
        return this.#capture('left', step.into, scope)
      case 'open': {
        const value = `[${step.seed === undefined ? '' : `v${step.seed}`}]`
        const isDeclared = scope.registers.has(step.register)
        scope.registers.set(step.register, { isArray: true, isUnsure: false })
        return `${isDeclared ? '' : 'const '}v${step.register} = ${value};`
      }
      case 'choice':
        return [this.#declareFor(step, scope), this.#innerChoice(step, scope)]
      case 'loop':
        return this.#loop(step, scope)
      case 'goto':
        return [this.#rule.stages.length > 1 && `stage = ${step.stage};`, scope.jump]
      default:
        return `${this.#rule.stages.length ? 'left =' : 'return'} ${step.kind === 'pass' ? 'v0' : this.#node(step, scope)};`
    }
  }

  #token({ tokens, into }: Step & { kind: 'token' }, next: TokenSet | undefined, scope: Scope): Code {
    const { sets, analysis } = this.#emitter
    const set = setOf(tokens)
    const isKnown = next !== undefined && !(next & ~set)
    const isEnd = tokens[0] === EOF
    if (!isKnown && !isEnd && tokens.length === 1) return this.#capture(`expect(p, ${sets.id(tokens[0])})`, into, scope)
    const fail = analysis.decisions.needsSearch ? 'throw p;' : `throw ((p.passed[${sets.indexOf(set)}] = p.token), p);`
    return [!isKnown && `if (!(${sets.test('p.kind', set)})) ${fail}`, !isEnd && this.#capture('take(p)', into, scope)]
  }

  #call({ rule, operand }: Step & { kind: 'call' }): string {
    const { levelCount } = this.#emitter.analysis.network.rules.find(({ name }) => name === rule)!
    return `${functionName(rule)}(p${levelCount ? `, ${operand?.minimum ?? 0}` : ''})`
  }

  #capture(value: string, into: readonly number[], { registers }: Scope): Code {
    const store = (register: number, child: string): string => {
      if (registers.get(register)?.isArray) return `v${register}.push(${child});`
      if (registers.has(register)) return `v${register} = ${child};`
      registers.set(register, { isArray: false, isUnsure: false })
      return `const v${register} = ${child};`
    }
    if (into.length === 1) return store(into[0], value)
    return ['{', `const child = ${value};`, into.map((register) => store(register, 'child')), '}']
  }

  #liftCeiling(scope: Scope): Code {
    const { isLowered } = scope
    scope.isLowered = false
    return isLowered && `ceiling = ${this.#top};`
  }

  #node({ className, args }: Step & { kind: 'build' }, { registers }: Scope): string {
    const values = args.map(({ register, isArray }) => {
      const held = registers.get(register)
      if (!held) return isArray ? '[]' : 'null'
      return isArray && held.isUnsure ? `v${register} ?? []` : `v${register}`
    })
    return `new ${classVariable(className)}(${['start', 'p.token.$from', ...values].join(', ')})`
  }

  /** Variables for what a group captures, since they are read after it. */
  #declareFor(group: Step, { registers }: Scope): Code {
    const used = flatten([group]).flatMap((step) =>
      'into' in step ? step.into : step.kind === 'open' ? step.register : [],
    )
    const fresh = [...new Set(used)].filter((register) => !registers.has(register))
    for (const register of fresh) registers.set(register, { isArray: false, isUnsure: true })
    return fresh.length > 0 && `let ${fresh.map((register) => `v${register} = null`).join(', ')};`
  }

  #inner(scope: Scope, arm?: Arm): Scope {
    return { ...scope, registers: new Map(scope.registers), next: arm?.tokens }
  }

  #innerChoice(step: Step & { kind: 'choice' }, scope: Scope): Code {
    const { subject, arms, fallback, onMiss } = dispatchOf(step, this.#emitter)
    const scopes: Scope[] = []
    const branchOf = (branch: number, arm?: Arm): Code => {
      scopes.push(this.#inner(scope, arm))
      return this.#sequence(untested(step.branches[branch]), scopes.at(-1)!)
    }
    const value = arms.length > 1 && subject !== 'p.kind' ? `way${this.#ways++}` : subject
    const tried = arms.map((arm, at) => [
      `${at ? '} else ' : ''}if (${arm.matches(value)}) {`,
      branchOf(arm.branch, arm),
    ])
    const otherwise = [onMiss, fallback === undefined ? 'throw p;' : branchOf(fallback)]
    scope.isLowered = scopes.some(({ isLowered }) => isLowered)
    if (!arms.length) return otherwise
    const hasElse = onMiss || fallback === undefined || step.branches[fallback].length > 0
    return [value !== subject && `const ${value} = ${subject};`, tried, hasElse && ['} else {', otherwise], '}']
  }

  /** Each branch leaves by a return or a jump, so what follows the tests is the fallback. */
  #finalChoice(step: Step & { kind: 'choice' }, scope: Scope): Code {
    const { subject, arms, fallback, onMiss } = dispatchOf(step, this.#emitter)
    const branchOf = (branch: number, arm?: Arm): Code =>
      this.#steps(untested(step.branches[branch]), this.#inner(scope, arm))
    const small = arms.filter(({ cases }) => cases)
    const cased = small.length >= (subject === 'p.kind' ? FEWEST_CASES : 2) ? small : []
    return [
      cased.length > 0 && [
        `switch (${subject}) {`,
        cased.map((arm) => [
          `${arm.cases!.map((value) => `case ${value}:`).join(' ')} {`,
          arm.only && `if (!(${arm.only})) break;`,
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
      fallback === undefined ? 'throw p;' : branchOf(fallback),
    ]
  }

  #loop(step: Step & { kind: 'loop' }, scope: Scope): Code {
    const { subject, arms, onMiss } = dispatchOf(step, this.#emitter)
    const again = arms[0]?.matches(subject) ?? 'false'
    scope.isLowered ||= flatten(step.body).some((each) => each.kind === 'call' && each.operand)
    if (step.min) return ['do {', this.#sequence(step.body, this.#inner(scope)), `} while (${again});`, onMiss]
    return [`while (${again}) {`, this.#sequence(untested(step.body), this.#inner(scope, arms[0])), '}', onMiss]
  }
}

/** A guard or a level that starts a branch has been tested in picking the branch. */
function untested(steps: Steps): Steps {
  return steps[0]?.kind === 'guard' || steps[0]?.kind === 'level' ? steps.slice(1) : steps
}
