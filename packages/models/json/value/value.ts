import { base, type AstNode } from './$layer.js'

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue }

const escapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' }
for (const lineEnd of '\n\r\u2028\u2029') escapes[lineEnd] = ''

/** What the runtime offers the shipped layers beyond a node's public members. */
interface Internal {
  /** Its text, or a field's, without the quotes around it. */
  $unquoted(field?: string): string
}

/** What the string or the bare key stands for that is a node, or a field of it. */
function decode(node: AstNode, field?: string): string {
  const text = (node as AstNode & Internal).$unquoted(field)
  return text.includes('\\') ? unescaped(text) : text
}

/** The lexer has checked the escapes, so one decoder serves every dialect. */
function unescaped(text: string): string {
  // A regular expression would keep the whole input alive as its last match.
  let decoded = ''
  let from = 0
  for (let at; (at = text.indexOf('\\', from)) >= 0;) {
    const letter = text[at + 1]
    const digits = letter === 'u' ? 4 : letter === 'x' ? 2 : 0
    decoded += text.slice(from, at)
    from = at + 2 + (text.startsWith('\r\n', at + 1) ? 1 : digits)
    decoded += digits ? String.fromCharCode(parseInt(text.slice(at + 2, from), 16)) : (escapes[letter] ?? letter)
  }
  return decoded + text.slice(from)
}

/** A longer key could be a slice that keeps the whole input alive. */
const LONGEST_RECENT = 12
const recentKeys: string[] = Array.from({ length: 64 }, () => '')

/** Keys repeat, and an engine must look up a fresh string each time that it is used as one. */
function reused(key: string): string {
  if (key.length > LONGEST_RECENT) return key
  const slot = (key.charCodeAt(0) + key.length * 11) & 63
  return recentKeys[slot] === key ? recentKeys[slot] : (recentKeys[slot] = key)
}

export abstract class Value extends base.Value {
  /** What `JSON.parse` gives for this node's text. */
  abstract value(): JsonValue
}

export class ObjectValue extends base.ObjectValue {
  value(): { [key: string]: JsonValue } {
    const object: { [key: string]: JsonValue } = {}
    for (const member of this.members?.items ?? []) {
      const key = reused(decode(member, 'key'))
      const value = member.value.value()
      // Assigning `__proto__` would set the prototype.
      if (key !== '__proto__') object[key] = value
      else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
    }
    return object
  }
}

export class ArrayValue extends base.ArrayValue {
  value(): JsonValue[] {
    const values: JsonValue[] = []
    for (const element of this.elements?.items ?? []) values.push(element.value())
    return values
  }
}

export class StringValue extends base.StringValue {
  value(): string {
    return decode(this)
  }
}

export abstract class NumberValue extends base.NumberValue {
  value(): number {
    // Number() takes no sign before 0x or NaN.
    const { text } = this
    return text[0] === '-' ? -Number(text.slice(1)) : Number(text[0] === '+' ? text.slice(1) : text)
  }
}

export class TrueValue extends base.TrueValue {
  value(): true {
    return true
  }
}

export class FalseValue extends base.FalseValue {
  value(): false {
    return false
  }
}

export class NullValue extends base.NullValue {
  value(): null {
    return null
  }
}
