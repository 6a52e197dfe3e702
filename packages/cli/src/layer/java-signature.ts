// bali2layer takes its signatures in Java, and the AHEAD tutorial has `void execute(Stack S)`.

const simpleTypes: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    'int long short byte float double Integer Long Float Double'.split(' ').map((name) => [name, 'number']),
  ),
  String: 'string',
  char: 'string',
  Boolean: 'boolean',
  Object: 'unknown',
}

/** `void execute(Stack<Integer> S)` becomes `execute(S: number[]): void`. Anything else stays as it is. */
export function fromJava(signature: string): string {
  const [, result, name, list] =
    /^(?:public\s+)?(?:([\w$<>[\], ]+?)\s+)?([\w$]+)\s*\(([^:()]*)\)$/.exec(signature) ?? []
  const parameters = splitAtCommas(list ?? '').map((text) => /^(.*[\s>\]])([\w$]+)$/.exec(text))
  if (!name || result === 'async' || parameters.includes(null)) return signature
  const typed = parameters.map((match) => `${match![2]}: ${typeOf(match![1].trim())}`)
  return `${name}(${typed.join(', ')}): ${typeOf(result ?? 'void')}`
}

function typeOf(java: string): string {
  if (java.endsWith('[]')) return `${typeOf(java.slice(0, -2))}[]`
  const [, name = java, list = ''] = /^([\w$]+)\s*<(.*)>$/.exec(java) ?? []
  const [first = 'unknown', second = 'unknown'] = splitAtCommas(list).map(typeOf)
  if (/^(Stack|Vector|Deque|(Array|Linked)?List)$/.test(name)) return `${first}[]`
  if (/^((Hash|Tree)?Map|Hashtable)$/.test(name)) return `Map<${first}, ${second}>`
  if (/^(Hash|Tree)?Set$/.test(name)) return `Set<${first}>`
  return Object.hasOwn(simpleTypes, java) ? simpleTypes[java] : java
}

function splitAtCommas(list: string): string[] {
  const parts = ['']
  let depth = 0
  for (const character of list) {
    depth += Number(character === '<') - Number(character === '>')
    if (character === ',' && depth === 0) parts.push('')
    else parts[parts.length - 1] += character
  }
  return parts.map((part) => part.trim()).filter(Boolean)
}
