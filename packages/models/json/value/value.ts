import { base, type Member } from './$layer.js'

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue }

const escapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' }
for (const lineEnd of '\n\r\u2028\u2029') escapes[lineEnd] = ''

/** What the runtime offers the shipped layers beyond a node's public members. */
interface Internal {
  $textOf(field: string): string
}

/** The text of a string or a bare key. */
function decode(source: string): string {
  const text = source[0] === '"' || source[0] === "'" ? source.slice(1, -1) : source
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

/** Reading `key` would make a token, and the tree would keep it. */
function keyTextOf(member: Member): string {
  return (member as Member & Internal).$textOf('key')
}

export abstract class Value extends base.Value {
  /** What `JSON.parse` gives for this node's text. */
  abstract value(): JsonValue
}

export class ObjectValue extends base.ObjectValue {
  value(): { [key: string]: JsonValue } {
    const object: { [key: string]: JsonValue } = {}
    for (const member of this.members?.items ?? []) {
      const key = decode(keyTextOf(member))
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
    return decode(this.text)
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
