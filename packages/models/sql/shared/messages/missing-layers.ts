import type { Lexeme, Site } from '../site.js'

export interface Dialect {
  hasToken(name: string): boolean
  /** Whether a token could have come at the error. */
  expects(name: string): boolean
}

interface Missing {
  readonly text: string
  readonly layer: string
}

/** Each way to write a placeholder, its layer, and a token that the dialect has if it reads them. */
const STYLES: readonly (readonly [pattern: RegExp, layer: string, token: string])[] = [
  [/\{\{.*?\}\}|\{\{|\{%/g, 'placeholders/jinja', 'JINJA_PLACEHOLDER'],
  [/\{#(?!\d)/g, 'placeholders/jinja', 'JINJA_COMMENT'],
  [/#\{[^{}\n]+\}/g, 'placeholders/braces', 'HASH_PLACEHOLDER'],
  [
    /\$(\{[^{}\n]+\}|<[\w.:]+>|\([\w.:]+\)|\d+:(name|raw|value|json|csv|list)\b)/g,
    'placeholders/braces',
    'DOLLAR_PLACEHOLDER',
  ],
  [/%(\(\w+\))?s\b/g, 'placeholders/percent', 'PERCENT_PLACEHOLDER'],
  [/(?<![\w:]):('\w+'|"\w+")/g, 'postgres/psql-variables', 'PSQL_STRING_VARIABLE'],
  [/(?<![\w:]):\w+/g, 'placeholders/colon', 'COLON_PLACEHOLDER'],
]

/** How far a placeholder may reach from the token that is blamed. */
const REACH = 80

const isQuoted = ({ category, text }: Lexeme): boolean => category === 'string' || /^["`[]./.test(text)

/** The layer that reads what stands at an error, or just before it. */
export function layerFor(site: Site, found: Lexeme, dialect: Dialect): Missing | undefined {
  const last = site.$before().next().value
  return (
    showFor(found, dialect) ?? questionFor(site, found, last, dialect) ?? placeholderFor(site, found, last, dialect)
  )
}

function showFor({ text }: Lexeme, { hasToken, expects }: Dialect): Missing | undefined {
  if (text.toLowerCase() !== 'show' || !expects('"select"') || !expects('EOF')) return undefined
  const family = hasToken('SYSTEM_VARIABLE') ? 'mysql' : hasToken('OTHER_OPERATOR') ? 'postgres' : undefined
  return family && { text: 'SHOW', layer: `${family}/queries/show` }
}

function questionFor(site: Site, found: Lexeme, last: Lexeme | undefined, { hasToken }: Dialect): Missing | undefined {
  const missing = { text: '? as a placeholder', layer: 'placeholders/question' }
  if (hasToken('NUMBERED_PLACEHOLDER')) return undefined
  if ([found, last].some((token) => token?.type === 'OPERATOR' && /^[-+*/<>=!|]*\?+$/.test(token.text))) return missing
  // The engine has the mark, and the layer lets it stand in more places.
  if (hasToken('"??"')) return undefined
  if (/\?\?/.test(site.input.slice(Math.max(0, found.start - 1), found.start + 2))) return { ...missing, text: '??' }
  const fits = found.text === '?' && /^(in|values|set)$/i.test(last?.text ?? '')
  return fits ? { ...missing, text: '? here' } : undefined
}

function placeholderFor(site: Site, found: Lexeme, last: Lexeme | undefined, dialect: Dialect): Missing | undefined {
  const tokens = [found, ...(last ? [last] : [])].filter((token) => !isQuoted(token))
  const from = Math.max(0, found.start - REACH)
  const around = site.input.slice(from, found.start + REACH)
  if (!/[{%:$]/.test(around)) return undefined
  for (const [pattern, layer, token] of STYLES) {
    if (dialect.hasToken(token)) continue
    for (const { 0: text, index } of around.matchAll(pattern)) {
      const [start, end] = [from + index, from + index + text.length]
      // MySQL has read it as a comment.
      const isSkipped = text.startsWith('#{') && start >= (last?.end ?? 0) && end <= found.start
      if (isSkipped || tokens.some((each) => start < each.end && end > each.start)) return { text, layer }
    }
  }
  return undefined
}
