// All that it takes to go on reading at a place, in another window on the same input.
import type { Context } from '../context/contexts.js'
import type { Lexer } from '../parse/hooks.js'
import type { Resumption } from '../search/setting.js'
import { Token } from '../tree/token.js'

export interface Bookmark {
  readonly stack: Resumption
  /** Where the last token ends. */
  readonly offset: number
  /** That token, which a test may look at. */
  readonly last?: { readonly id: number; readonly start: number }
  readonly context?: Partial<Context>
  /** A refined lexer that has just given that token, and how much text has been dropped since. */
  readonly lexer?: Lexer | undefined
  readonly dropped?: number
}

export function shifted(bookmark: Bookmark, count: number): Bookmark {
  const { offset, last, dropped = 0 } = bookmark
  return {
    ...bookmark,
    offset: offset - count,
    last: last && { ...last, start: last.start - count },
    dropped: dropped + count,
  }
}

/** Puts a new lexer in the state of an earlier one, which stays as it is. */
export function takeOver(lexer: Lexer, earlier: Lexer, dropped: number): void {
  const { source } = lexer.$cursor.tape
  const copies = new Map<object, unknown>()

  function copy<Value>(value: Value): Value {
    if (typeof value !== 'object' || value === null) return value
    if (copies.has(value)) return copies.get(value) as Value
    const made = emptyLike(value)
    copies.set(value, made)
    if (value instanceof Map)
      for (const [key, each] of value) (made as Map<unknown, unknown>).set(copy(key), copy(each))
    else if (value instanceof Set) for (const each of value) (made as Set<unknown>).add(copy(each))
    else if (made !== value)
      for (const [key, each] of Object.entries(value)) if (key !== '$source') Reflect.set(made, key, copy(each))
    if (value instanceof Token && made !== value)
      Object.assign(made, { $from: value.$from - dropped, start: value.start - dropped, end: value.end - dropped })
    return made as Value
  }

  /** What cannot be copied is shared: an instance of a user's class, say, or a token whose text has been dropped. */
  function emptyLike(value: object): object {
    if (value instanceof Token)
      return value.start < dropped ? value : new (value.constructor as typeof Token)(source, 0, 0, 0, 0)
    if (Array.isArray(value)) return []
    if (value instanceof Map) return new Map()
    if (value instanceof Set) return new Set()
    const prototype = Object.getPrototypeOf(value)
    return prototype === Object.prototype || prototype === null ? Object.create(prototype) : value
  }

  const { offset, state, stateStack } = earlier.$cursor
  Object.assign(lexer.$cursor, { offset: offset - dropped, state, stateStack: [...stateStack] })
  for (const [key, value] of Object.entries(earlier))
    if (key !== '$cursor' && typeof value !== 'function') Reflect.set(lexer, key, copy(value))
  lexer.$delivered -= dropped
  lexer.$copyPrivate?.(earlier, copy)
}
