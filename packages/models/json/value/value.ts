import { base } from './$layer.js'

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue }

const escapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' }

/** The text of a string or a bare key. The lexer has checked the escapes, so one decoder serves every dialect. */
function decode(source: string): string {
  const text = source[0] === '"' || source[0] === "'" ? source.slice(1, -1) : source
  if (!text.includes('\\')) return text
  return text.replace(/\\(?:(u....|x..)|\r\n?|[\n\u2028\u2029]|(.))/g, (_, code?: string, letter: string = '') =>
    code ? String.fromCharCode(parseInt(code.slice(1), 16)) : (escapes[letter] ?? letter),
  )
}

export abstract class Value extends base.Value {
  /** What `JSON.parse` gives for this node's text. */
  abstract value(): JsonValue
}

export class ObjectValue extends base.ObjectValue {
  value(): { [key: string]: JsonValue } {
    // Unlike assignment, fromEntries makes `__proto__` an ordinary key.
    const entries: [string, JsonValue][] = []
    for (const member of this.members ?? []) entries.push([decode(member.key.text), member.value.value()])
    return Object.fromEntries(entries)
  }
}

export class ArrayValue extends base.ArrayValue {
  value(): JsonValue[] {
    const values: JsonValue[] = []
    for (const element of this.elements ?? []) values.push(element.value())
    return values
  }
}

export class StringValue extends base.StringValue {
  value(): string {
    return decode(this.STRING.text)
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
