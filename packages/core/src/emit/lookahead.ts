// Lookahead automata as functions.
import { type Outcome, type Peek, nextOf } from '../analyse/outcome.js'
import { idsOf } from '../analyse/token-set.js'
import { reachable } from '../support/graph.js'
import { type Code, render } from './code.js'
import type { TokenSets } from './token-sets.js'

export interface Wording {
  /** Parameters after `p` that the tests need, each with a comma before it. */
  readonly extra: string
  branch(branch: number, isGuess?: boolean): string
  test(branch: number): string
}

export const FEWEST_CASES = 3
export const MOST_IN_A_CASE = 8

export class LookaheadFunctions {
  readonly #sets: TokenSets
  /** By the text that it would have without a name. */
  readonly #functions = new Map<string, { name: string; code: Code }>()

  constructor(sets: TokenSets) {
    this.#sets = sets
  }

  /** A call that gives the automaton's result. */
  call(prefix: 'choose' | 'guard', root: Outcome, wording: Wording): string {
    const key = render(this.#write('', root, wording))
    if (!this.#functions.has(key)) {
      const name = `${prefix}${this.#functions.size}`
      this.#functions.set(key, { name, code: this.#write(name, root, wording) })
    }
    return `${this.#functions.get(key)!.name}(p${wording.extra})`
  }

  declare(): string {
    return render([...this.#functions.values()].map(({ code }) => code))
  }

  #write(name: string, root: Outcome, wording: Wording): Code {
    const states = [...reachable([root], nextOf)]
    const targets = states.flatMap(nextOf)
    const looksOn = (state: Outcome): boolean =>
      state.kind === 'peek' || state.kind === 'ask' || (state.kind === 'test' && looksOn(state.otherwise))
    const shared = states.filter((state) => looksOn(state) && targets.indexOf(state) !== targets.lastIndexOf(state))
    const { extra } = wording

    /** A token that nothing can read may go anywhere that looks no further: it could be the last. */
    const arrange = ({ edges, otherwise }: Peek): [Peek['edges'], Outcome | undefined] => {
      const bySize = edges.toSorted((a, b) => idsOf(a.tokens).length - idsOf(b.tokens).length)
      const rest = otherwise ?? bySize.findLast(({ to }) => !looksOn(to))?.to
      return [bySize.filter(({ to }) => to !== rest), rest]
    }
    const offsetOf = (base: string, ahead: number): string =>
      base && ahead ? `${base} + ${ahead}` : base || `${ahead}`
    const subjectOf = (base: string, ahead: number): string =>
      base || ahead ? `p.peek(${offsetOf(base, ahead)})` : 'p.kind'

    const refer = (state: Outcome | undefined, base: string, ahead: number): string => {
      if (!state) return wording.branch(-1)
      if (!shared.includes(state)) return inline(state, base, ahead)
      return `${name}_${shared.indexOf(state)}(p${extra}, ${offsetOf(base, ahead)})`
    }
    const chain = (edges: Peek['edges'], rest: Outcome | undefined, base: string, ahead: number): string =>
      edges.reduceRight(
        (otherwise, { tokens, to }) => {
          const then = refer(to, base, ahead + 1)
          return `${this.#sets.test(subjectOf(base, ahead), tokens)} ? ${/^[\w-]+$/.test(then) ? then : `(${then})`} : ${otherwise}`
        },
        refer(rest, base, ahead + 1),
      )
    const inline = (state: Outcome, base: string, ahead: number): string => {
      if (state.kind === 'branch') return wording.branch(state.branch, state.isGuess)
      if (state.kind === 'peek') return chain(...arrange(state), base, ahead)
      if (state.kind === 'ask') {
        const last = base ? `${base} + ${ahead - 1}`.replace('+ -', '- ') : `${ahead - 1}`
        const question =
          state.about === 'gap'
            ? `p.isGapAhead(${last}, ${state.value})`
            : `p.matchesAhead(${last}, ${this.#sets.id(state.value)})`
        return `${question} ? (${refer(state.ifSo, base, ahead)}) : ${refer(state.otherwise, base, ahead)}`
      }
      return `${wording.test(state.branch)} ? ${wording.branch(state.branch, state.isGuess)} : ${refer(state.otherwise, base, ahead)}`
    }
    const body = (state: Outcome, base: string): Code => {
      const [edges, rest] = state.kind === 'peek' ? arrange(state) : [[]]
      const cases = edges.filter(({ tokens }) => idsOf(tokens).length <= MOST_IN_A_CASE)
      if (cases.length <= FEWEST_CASES) return `return ${inline(state, base, 0)};`
      return [
        `switch (${subjectOf(base, 0)}) {`,
        cases.map(
          ({ tokens, to }) =>
            `${idsOf(tokens)
              .map((id) => `case ${this.#sets.id(id)}:`)
              .join(' ')} return ${refer(to, base, 1)};`,
        ),
        '}',
        `return ${chain(edges.slice(cases.length), rest, base, 0)};`,
      ]
    }

    return [
      `function ${name}(p${extra}) {`,
      body(root, ''),
      '}',
      shared.map((state, index) => [`function ${name}_${index}(p${extra}, at) {`, body(state, 'at'), '}']),
    ]
  }
}
