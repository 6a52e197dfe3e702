import type { Flow } from '../analyse/flow.js'
import type { Network } from '../analyse/network.js'
import type { TokenSet } from '../analyse/token-set.js'

/** The calls that a reading of the input is inside. Equal stacks are one object, which knows what can follow them. */
export interface Calls {
  readonly id: number
  /** The innermost call and those around it. Absent in the outermost rule. */
  readonly top?: { readonly site: number; readonly outer: Calls }
  readonly outermost: number
  /** What can come once the innermost rule has ended, and the fewest tokens from there to the outermost rule's end. */
  readonly next: TokenSet
  readonly length: number
  readonly inner: Map<number, Calls>
}

export class CallStacks {
  readonly #roots = new Map<number, Calls>()
  #count = 0

  constructor(
    readonly network: Network,
    readonly flow: Flow,
    readonly toEnd: readonly number[],
  ) {}

  root(rule: number): Calls {
    if (!this.#roots.has(rule))
      this.#roots.set(rule, {
        id: this.#count++,
        outermost: rule,
        next: this.flow.follow[rule],
        length: 0,
        inner: new Map(),
      })
    return this.#roots.get(rule)!
  }

  push(outer: Calls, site: number): Calls {
    if (!outer.inner.has(site)) {
      const [next, length] = [this.firstAt(site + 1, outer), outer.length + this.toEnd[site + 1]]
      outer.inner.set(site, {
        id: this.#count++,
        top: { site, outer },
        outermost: outer.outermost,
        next,
        length,
        inner: new Map(),
      })
    }
    return outer.inner.get(site)!
  }

  /** The same calls, with their outermost rule called from `site`. */
  within(site: number, { top }: Calls): Calls {
    return top
      ? this.push(this.within(site, top.outer), top.site)
      : this.push(this.root(this.network.owners[site]), site)
  }

  firstAt(pc: number, calls: Calls): TokenSet {
    return this.flow.costs[pc] === 0 ? this.flow.first[pc] | calls.next : this.flow.first[pc]
  }
}
