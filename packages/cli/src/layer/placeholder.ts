import type * as t from '@babel/types'

const byKeyword: Readonly<Partial<Record<t.TSType['type'], string>>> = {
  TSNumberKeyword: '0',
  TSBigIntKeyword: '0n',
  TSStringKeyword: "''",
  TSBooleanKeyword: 'false',
  TSObjectKeyword: '{}',
  TSArrayType: '[]',
  TSNullKeyword: 'null',
  TSUndefinedKeyword: 'undefined',
  TSVoidKeyword: 'undefined',
  TSUnknownKeyword: 'undefined',
  TSAnyKeyword: 'undefined',
}

/** Gives a value for a type by its name, `undefined` for one that has none, or `'global'` for the platform's. */
export type ValueOfName = (name: string) => string | undefined | 'global'

/** An empty value of a type, as an expression, where the type's text shows one. */
export function placeholderFor(type: t.TSType, valueOf: ValueOfName): string | undefined {
  const inner = (part: t.TSType): string | undefined => placeholderFor(part, valueOf)
  const all = (parts: (string | undefined)[], open: string, close: string): string | undefined =>
    parts.includes(undefined) ? undefined : open + parts.join(', ') + close

  switch (type.type) {
    case 'TSParenthesizedType':
      return inner(type.typeAnnotation)
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? inner(type.typeAnnotation) : undefined
    case 'TSLiteralType':
      return 'extra' in type.literal ? (type.literal.extra?.raw as string | undefined) : undefined
    case 'TSUnionType':
      return type.types.map(inner).find(Boolean)
    case 'TSTupleType':
      return all(
        type.elementTypes.map((item) => inner(item.type === 'TSNamedTupleMember' ? item.elementType : item)),
        '[',
        ']',
      )
    case 'TSFunctionType': {
      const result = inner(type.typeAnnotation!.typeAnnotation)
      return result && `() => ${result.startsWith('{') ? `(${result})` : result}`
    }
    case 'TSTypeLiteral': {
      const required = type.members.filter(
        (member) => member.type !== 'TSIndexSignature' && !('optional' in member && member.optional),
      )
      const entries = required.map((member) => {
        if (member.type !== 'TSPropertySignature' || member.key.type !== 'Identifier') return undefined
        const value = member.typeAnnotation && inner(member.typeAnnotation.typeAnnotation)
        return value ? `${member.key.name}: ${value}` : undefined
      })
      return entries.length === 0 ? '{}' : all(entries, '{ ', ' }')
    }
    case 'TSTypeReference': {
      const name = type.typeName.type === 'Identifier' ? type.typeName.name : ''
      const value = valueOf(name)
      return value === 'global' ? placeholderForGlobal(name, type.typeParameters?.params[0], inner) : value
    }
    default:
      return byKeyword[type.type]
  }
}

function placeholderForGlobal(
  name: string,
  argument: t.TSType | undefined,
  inner: (type: t.TSType) => string | undefined,
): string | undefined {
  if (/^((Readonly)?Array|Iterable)$/.test(name)) return '[]'
  if (/^(Readonly|Weak)?(Map|Set)$/.test(name)) return `new ${name.replace('Readonly', '')}()`
  if (name === 'Partial' || (name === 'Record' && /^TS(String|Number)Keyword$/.test(argument?.type ?? ''))) return '{}'
  const value = name === 'Promise' && argument && inner(argument)
  return value ? `Promise.resolve(${value})` : undefined
}
