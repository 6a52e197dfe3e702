// Finds the nearest visible declaration of each name that is used, in one pass over the text.
import { type Entry, type Scope, type Use, slotOf } from './scopes.js'

/** `uses` must be asked for in source order. */
export class Lookup {
  /** By kind and key, what is visible, with the nearest last. */
  readonly #visible = new Map<string, Entry[]>()
  /** The scopes that hold the last use, by depth. */
  readonly #open: Scope[] = []
  /** The entries that are not visible yet, with the next to become so last. */
  readonly #waiting: Entry[]
  readonly #shown = new Set<Entry>()
  #offset = 0

  constructor(entries: readonly Entry[]) {
    this.#waiting = entries.filter(({ from }) => from > 0).sort((a, b) => b.from - a.from)
  }

  find({ scope, key, rule, reference }: Use): Entry | undefined {
    this.#offset = reference.token.start
    this.#moveTo(scope)
    while (this.#waiting.length > 0 && this.#waiting.at(-1)!.from <= this.#offset) {
      const entry = this.#waiting.pop()!
      if (this.#open[entry.scope.depth] === entry.scope) this.#show(entry)
    }
    let nearest: Entry | undefined
    for (const kind of rule.kinds) {
      const entry = this.#visible.get(slotOf(kind, key))?.at(-1)
      if (entry && (!nearest || entry.scope.depth > nearest.scope.depth)) nearest = entry
    }
    return nearest
  }

  #moveTo(scope: Scope): void {
    const open = this.#open
    const entered: Scope[] = []
    for (let at: Scope | undefined = scope; at && open[at.depth] !== at; at = at.outer) entered.push(at)
    while (open.length > scope.depth + 1 - entered.length)
      for (const [slot, entry] of open.pop()!.entries) if (this.#shown.delete(entry)) this.#visible.get(slot)!.pop()
    for (const each of entered.reverse()) {
      open.push(each)
      for (const entry of each.entries.values()) if (entry.from <= this.#offset) this.#show(entry)
    }
  }

  #show(entry: Entry): void {
    if (this.#shown.has(entry)) return
    this.#shown.add(entry)
    const slot = slotOf(entry.declaration.kind, entry.key)
    const visible = this.#visible.get(slot) ?? []
    this.#visible.set(slot, visible)
    // One of an outer scope may become visible while an inner one hides it.
    visible.splice(visible.findLastIndex(({ scope }) => scope.depth < entry.scope.depth) + 1, 0, entry)
  }
}

/** The entries that are visible in a scope at an offset, those of the nearest scope first. */
export function visibleIn(from: Scope, offset: number): Entry[] {
  const found = new Map<string, Entry>()
  for (let scope: Scope | undefined = from; scope; scope = scope.outer)
    for (const [slot, entry] of scope.entries) if (entry.from <= offset && !found.has(slot)) found.set(slot, entry)
  return [...found.values()]
}

/** The innermost scope at a caret. One that `recover` has had to close reaches up to the next token. */
export function scopeAt(root: Scope, offset: number): Scope {
  for (let scope = root; ;) {
    const inner = scope.inner.findLast(({ node }) => node.start < offset)
    if (!inner || (offset >= inner.node.end && !isUnclosed(inner))) return scope
    scope = inner
  }
}

function isUnclosed({ node }: Scope): boolean {
  let last = node.children.at(-1)
  while (last && 'children' in last) last = last.children.at(-1)
  return last?.missing === true
}
