// The rule functions guess where lookahead cannot settle a choice, and always guess the most preferred branch that
// could fit. So a parse that reaches the end is the right one, and search is needed only after a failure.
import { type Call, callOf, ruleOf, windowOf } from '../grammar/calls.js'
import { OPEN, type Window } from '../grammar/precedence.js'
import { type Program, TO_ALLOW, hasLevels } from '../grammar/program.js'
import { Cursor, type Parts, type Reader } from '../parse/cursor.js'
import { idsOf } from '../parse/expected.js'
import { type Mistake, tooDeep } from '../parse/mistake.js'
import type { ParseOptions } from '../parse/options.js'
import type { AstNode, NodeConstructor } from '../tree/node.js'
import { type Span, spanOf } from '../tree/span.js'
import { MOST_TOKEN_TYPES, kindOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { type ItemReader, type Place, milestonesFrom, startOfRule } from './items.js'
import { type Survey, locate, probeAt, wantedAt } from './locate.js'
import { type Match, Memo, type Result } from './memo.js'
import { settleParents } from './parents.js'
import { replay } from './replay.js'
import { type Seal, isSealed } from './seals.js'
import { Search } from './search.js'
import type { Resumption, SearchOptions } from './setting.js'
import { type Site, TreeBuilder } from './tree-builder.js'

/** What the search needs of a language, beyond what a direct parser has. */
export interface Tables {
  readonly program: Program
  readonly classes: readonly NodeConstructor[]
  /** How many small frames the stack is sure to hold. Absent if the rule functions are a direct parser's. */
  readonly mostDepth?: number
  /** By remembering rule, how many it needs on the way to the next. */
  readonly heights?: readonly number[]
  /** By the instruction that calls an item of the start rule. */
  readonly seals?: Readonly<Record<number, Seal | undefined>>
}

export type SearchingParts = Parts & { readonly tables: Tables }

interface RuleList {
  readonly names: readonly string[]
  readonly numbers: ReadonlyMap<string, number>
  readonly functions: readonly Parts['rules'][string][]
}

const ruleLists = /* @__PURE__ */ new WeakMap<Parts['rules'], RuleList>()

/** A language's rules by number. */
export function rulesOf({ rules }: Parts): RuleList {
  let list = ruleLists.get(rules)
  if (list) return list
  const names = Object.keys(rules)
  list = { names, numbers: new Map(names.map((name, rule) => [name, rule])), functions: Object.values(rules) }
  ruleLists.set(rules, list)
  return list
}

/** A shorter match is cheaper to read again than to remember. */
const LONG = 6
/** What is inside a longer match is kept even when no choice is open, since a mistake just after it would need that. */
const HUGE = 1000

const TOKENS_IN_A_BATCH = 64
const HEIGHT_OF_A_SEARCH = 24
/** Past this rank it pays to find the item that a mistake is in, before the probes that would each go over them all. */
const FAR_IN = 2000
/** How far before a mistake, in ranks, an explanation may ask what was expected. */
const HINDSIGHT = 200

/** Reads any grammar. A rule function that does not fit gives `undefined`. */
export class SearchingReader extends Cursor implements Reader, ItemReader, Site {
  readonly memo: Memo = new Memo()
  /** The ceiling with which the last rule with levels ended. */
  drop = 0
  /** The rank of the farthest token looked at. */
  horizon = 0
  /** Each guess has a number. This is that of the last one that is still open, so a rule sees whether it left any. */
  open = 0
  /** What `enter` found in the memo. */
  recalled: AstNode | undefined
  #guesses = 0
  /** The guesses up to this one are inside remembered matches. */
  #enclosed = 0
  /** The node of the last rule that was remembered. */
  #settled: AstNode | undefined
  #depth = 0
  /** Set while rule functions that went too deep give up, to let the outermost search go on for them. */
  #isUnwinding = false
  #formerParents: Map<AstNode, AstNode[]> | undefined
  /** The tape's words, as far as they had been written when the reader last looked. */
  #words: Int32Array
  #lexed = 0
  #batch = 1
  #failure: { thrown: unknown } | undefined
  readonly #tables: Tables
  readonly #search: Search
  readonly #rules: RuleList
  readonly #startCall: Call
  readonly #mostDepth: number
  readonly #heights: readonly number[]

  constructor(parts: SearchingParts, text: string, options?: ParseOptions, searchOptions?: SearchOptions) {
    super(parts, text, options)
    this.#tables = parts.tables
    this.#words = this.tape.words
    this.#search = new Search(parts.tables.program, this, searchOptions)
    this.#rules = rulesOf(parts)
    this.#heights = parts.tables.heights!
    this.#startCall = callOf(this.#rules.numbers.get(this.rule)!, OPEN)
    this.#mostDepth = searchOptions?.isAlone ? 0 : (parts.tables.mostDepth ?? 0)
  }

  get program(): Program {
    return this.#tables.program
  }

  get classes(): readonly NodeConstructor[] {
    return this.#tables.classes
  }

  get startRule(): number {
    return ruleOf(this.#startCall)
  }

  get survey(): Survey {
    return {
      parts: this.parts,
      program: this.program,
      track: this,
      call: this.#startCall,
    }
  }

  read(): AstNode | undefined {
    const known = this.firstMatch()
    let match = known?.first
    if (!match || this.kindAt(match.end) !== EOF)
      match = known?.isComplete ? undefined : this.search(({ end }) => this.kindAt(end) === EOF)
    return match && this.treeOf(match)
  }

  /** What a rule's function gives, if the functions can be used. */
  firstMatch(call: Call = this.#startCall, position = 0): Result | undefined {
    this.moveTo(position)
    const known = this.#mostDepth ? this.#invoke(call, position) : undefined
    this.#isUnwinding = false
    return known
  }

  search(accepts: (match: Match) => boolean): Match | undefined {
    return this.#run(this.#startCall, 0, accepts, true)
  }

  treeOf(match: Match): AstNode | undefined {
    return this.#search.tooDeepAt < 0 ? this.nodeOf(match, this.#startCall, 0) : undefined
  }

  /** The node of a match that is to be a root. */
  nodeOf(match: Match, call: Call, start: number): AstNode {
    const tree = this.#nodeOf(call, start, match)
    if (this.#formerParents) settleParents(tree, this.#formerParents)
    return tree
  }

  stopsAfter(place: Resumption, position: number): [pc: number, position: number][] {
    const stops = this.#search.stopsAfter(place, position)
    this.look(this.#search.horizon)
    return stops
  }

  matchesOf(pc: number, call: Call, position: number): Match[] {
    const { horizon } = this
    const known = this.memo.find(call, position) ?? this.firstMatch(call, position)
    this.look(Math.max(horizon, known?.horizon ?? 0))
    let first = known?.first
    if (!known?.isComplete && !(first && this.isSealed(pc, position, first.end))) {
      this.#run(call, position, () => false, true)
      first = this.#search.tooDeepAt < 0 ? this.memo.find(call, position)?.first : undefined
    }
    const matches: Match[] = []
    for (; first; first = first.next) matches.push(first)
    return matches
  }

  isSealed(pc: number, start: number, end: number): boolean {
    const seal = this.#tables.seals?.[pc]
    return seal !== undefined && isSealed(this, seal, start, end)
  }

  forgetAll(): void {
    this.memo.forget(0)
    this.#formerParents = undefined
    this.#settled = this.recalled = undefined
  }

  /** `from` is a place that every reading has come through. */
  mistake(from?: Place): Mistake {
    const { tooDeepAt } = this.#search
    if (tooDeepAt >= 0) return tooDeep(this.tokenAt(tooDeepAt))
    const { parts, program } = this
    const survey = { parts, program, track: this, call: this.#startCall, from: from ?? this.#milestoneBeforeMistake() }
    const [probe, wanted] = locate(survey, this.horizon)
    const { position: index, rules } = probe
    return {
      token: this.tokenAt(index),
      index,
      expected: idsOf(parts, wanted, 'plain'),
      rules: index ? rules : [ruleOf(survey.call), ...rules],
      expectedAt: (earlier) => idsOf(parts, wantedAt(survey, probeAt(survey, this.rankOf(earlier))), 'plain'),
    }
  }

  kindAt(position: number): number {
    return position < this.#lexed ? this.#words[position] & MOST_TOKEN_TYPES : this.#lexUpTo(position)
  }

  #lexUpTo(position: number): number {
    const { tape, parts } = this
    // Lexing in batches keeps the lexer out of the rule functions' optimised code. A layer's lexer may mind, and a guest's must stop.
    if (!tape.length) this.#batch = parts.scan === parts.scanText && !this.offset ? TOKENS_IN_A_BATCH : 1
    if (position >= tape.length) {
      if (this.#failure) throw this.#failure.thrown
      try {
        for (let left = this.#batch; parts.scan(this) !== EOF && --left;);
      } catch (thrown) {
        // A layer's `%end` method may throw at a token that the parser never gets to.
        if (position >= tape.length) throw thrown
        this.#failure = { thrown }
      }
    }
    this.#words = tape.words
    this.#lexed = tape.length
    return kindOf(tape, position)
  }

  after(position: number): number {
    this.kindAt(position + 1)
    return position + 1
  }

  rankOf(position: number): number {
    return position
  }

  tokenTaken(position: number): number {
    return position
  }

  spanBetween(from: number, to: number): Span {
    return spanOf(this.tape, from, to - from)
  }

  nameOf(rule: number): string {
    return this.#rules.names[rule]
  }

  moveTo(position: number): void {
    this.kind = this.kindAt((this.index = position))
  }

  // The rule functions call the next six.

  take(): number {
    const { index } = this
    this.kind = this.kindAt((this.index = index + 1))
    return index
  }

  /** The type of a later token. Those before it must have been looked at. */
  peek(ahead: number): number {
    const position = this.index + ahead
    if (position > this.horizon) this.horizon = position
    return this.kindAt(position)
  }

  guess(branch?: number): number | undefined {
    this.open = ++this.#guesses
    return branch
  }

  /** For a guard that no lookahead automaton settles. */
  holds(guard: number): boolean {
    const call = callOf(guard, OPEN, TO_ALLOW)
    if (!this.memo.find(call, this.index)) this.#run(call, this.index, () => false, false)
    const result = this.memo.find(call, this.index)
    if (result) this.look(result.horizon)
    return result?.first !== undefined
  }

  /** Whether a remembering rule must be read. If not, its node is `recalled`. */
  enter(rule: number, window: Window = OPEN): boolean {
    if (this.index <= this.memo.lastStart && this.#recall(callOf(rule, window))) return false
    if (this.#depth < this.#mostDepth) {
      this.#depth += this.#heights[rule]
      return true
    }
    this.#isUnwinding = true
    this.recalled = undefined
    return false
  }

  leave(
    from: number,
    open: number,
    node: AstNode | undefined,
    rule: number,
    window: Window = OPEN,
  ): AstNode | undefined {
    this.#depth -= this.#heights[rule]
    if (node === undefined) return this.#settle(callOf(rule, window), from, open, node)
    if (this.index - from < LONG && (this.open === open || this.horizon - from < LONG)) {
      if (open <= this.#enclosed) this.#enclosed = this.#guesses
      return node
    }
    // A rule that only passes on what was just remembered costs next to nothing to read again. With no guess open
    // around it, it is settled all the same, which forgets the inner rule in its favour.
    return node === this.#settled && open > this.#enclosed ? node : this.#settle(callOf(rule, window), from, open, node)
  }

  shortcut(call: Call, position: number, isOutermost: boolean): Result | undefined | null {
    // A trace shows the whole of what is read again.
    if (!this.#mostDepth || this.tracer) return undefined
    const { horizon } = this
    // The search may come back for anything inside.
    this.guess()
    const result = this.#invoke(call, position)
    this.look(horizon)
    if (this.#isUnwinding && (!isOutermost || this.#search.tooDeepAt >= 0)) return null
    this.#isUnwinding = false
    return result
  }

  reuse(node: AstNode, _position: number): AstNode {
    if (!node.parent) return node
    const formerParents = (this.#formerParents ??= new Map())
    if (!formerParents.get(node)?.push(node.parent)) formerParents.set(node, [node.parent])
    return node
  }

  #milestoneBeforeMistake(): Place | undefined {
    const { horizon } = this
    if (horizon < FAR_IN) return undefined
    let last: Place | undefined
    for (last of milestonesFrom(this, { stack: startOfRule(this.program, this.startRule), position: 0 }, HINDSIGHT));
    this.horizon = horizon
    return last
  }

  #invoke(call: Call, position: number): Result | undefined {
    const { open, memo } = this
    const { length } = memo.log
    this.horizon = 0
    this.moveTo(position)
    const node = this.#rules.functions[ruleOf(call)](this, windowOf(call))
    this.look(this.rankOf(this.index))
    const last = memo.log.length > length ? memo.log[memo.log.length - 1] : undefined
    if (last?.call === call && last.start === position) return last
    return this.#remember(call, position, node, this.open === open && !this.#isUnwinding)
  }

  #remember(call: Call, from: number, node: AstNode | undefined, isComplete: boolean): Result {
    const { horizon, index: end } = this
    const start = this.rankOf(from)
    // An empty node is not kept, since it can stand in a tree twice. The search finds it again.
    const isEmpty = node !== undefined && this.rankOf(end) === start
    const drop = hasLevels(this.program, ruleOf(call)) ? this.drop : 0
    const first = node && !isEmpty ? { end, drop, node, trail: undefined, next: undefined } : undefined
    const result = {
      call,
      start: from,
      first,
      isComplete: isComplete && !isEmpty,
      horizon,
      sibling: undefined,
      reachesCut: false,
    }
    if (!isEmpty && (!isComplete || horizon - start >= LONG)) this.memo.add(result)
    return result
  }

  #recall(call: Call): boolean {
    const result = this.tracer ? undefined : this.memo.find(call, this.index)
    if (!result) return false
    const { first, isComplete, horizon } = result
    this.look(horizon)
    if (!first && !isComplete) this.#isUnwinding = true
    if (!isComplete || first?.next) this.guess()
    this.recalled = first && this.#nodeOf(call, this.index, first)
    return true
  }

  #settle(call: Call, from: number, open: number, node: AstNode | undefined): AstNode | undefined {
    this.look(this.rankOf(this.index))
    if (node === undefined && this.open !== open && !this.#isUnwinding) node = this.#retry(call, from, open)
    if (node !== undefined && open <= this.#enclosed) {
      // No rule that is being read has a guess open, so nothing but a mistake can lead back inside.
      if (this.index - from < HUGE) this.memo.forget(from)
      this.#enclosed = this.#guesses
    }
    this.#remember(call, from, node, this.open === open && !this.#isUnwinding)
    return (this.#settled = node)
  }

  /** Goes back to the nearest open choice in a rule whose function failed. */
  #retry(call: Call, from: number, open: number): AstNode | undefined {
    this.#depth += HEIGHT_OF_A_SEARCH
    const match = this.#run(call, from, () => true, false)
    this.#depth -= HEIGHT_OF_A_SEARCH
    this.open = open
    if (match && this.#search.isOpen) this.guess()
    return match && this.#nodeOf(call, from, match)
  }

  #run(call: Call, from: number, accepts: (match: Match) => boolean, isOutermost: boolean): Match | undefined {
    const search = this.#search
    const match = search.tooDeepAt < 0 ? search.run(call, from, accepts, isOutermost) : undefined
    this.look(search.horizon)
    if (search.tooDeepAt >= 0) this.#isUnwinding = true
    return search.tooDeepAt < 0 ? match : undefined
  }

  /** Leaves the cursor after the match. */
  #nodeOf(call: Call, from: number, match: Match): AstNode {
    let node = match.node && this.reuse(match.node, from)
    if (!node) {
      const builder = new TreeBuilder(this)
      replay(this.program, this, ruleOf(call), from, match, builder)
      node = builder.result!
    }
    this.drop = match.drop
    this.moveTo(match.end)
    return node
  }

  protected look(rank: number): void {
    if (rank > this.horizon) this.horizon = rank
  }
}

/** A reader that can search, also for a language whose own does not. */
export function openSearching(
  parts: SearchingParts,
  text: string,
  options?: ParseOptions,
  searchOptions?: SearchOptions,
): SearchingReader {
  const Mode =
    parts.tables.mostDepth === undefined ? SearchingReader : (parts.Mode as unknown as typeof SearchingReader)
  return new Mode(parts, text, options, searchOptions)
}
