// A plain reading of on-demand tokens, tests, state and embedding. A place is an offset, the last token and the state.
import { TOKENS } from './random-grammar.js'
import { backtracker } from './reference.js'

export const DEMANDS = {
  ONE_A: { bali: '"a"', pattern: /a/y, sample: 'a' },
  RUN: { bali: '(["a", "b", " "])+', pattern: /[ab ]+/y, sample: 'b a' },
  PARENS: { bali: '"(" (~[")"])* ")"', pattern: /\([^)]*\)/y, sample: '(c#)' },
  HASH: { bali: '"#" "b"', pattern: /#b/y, sample: '#b' },
}

export const TOKEN_DECLARATIONS = `
  options { DEFAULT_TRIVIA = false; } options
  SKIP : { " " | "\\n" | <REMARK: "#" (["b"])*> }
  TOKEN : { <#IDENTIFIER: "x"> | <TWO_AS: "aa"> | <LA: "a"> | <LB: "b"> | <LC: "c"> | <LL: "("> | <LR: ")"> }
  TOKEN [ON_DEMAND] : { ${Object.entries(DEMANDS)
    .map(([name, { bali }]) => `<${name}: ${bali}>`)
    .join(' | ')} }`

export const METHODS = {
  flip: ({ state }) => ({ ...state, isOdd: !state.isOdd }),
  keep: ({ last, state }) => ({ ...state, kept: last?.text }),
  isOdd: ({ state }) => state.isOdd,
  isKept: ({ next, state }) => next.text === state.kept,
}

const matchAt = (pattern, text, offset) => ((pattern.lastIndex = offset), pattern.exec(text)?.[0])

/** The end of the last token, and then the end of each piece of trivia. */
function startsAfter(text, offset) {
  const starts = [offset]
  for (let piece; (piece = matchAt(/[ \n]|#b*/y, text, offset));) starts.push((offset += piece.length))
  return starts
}

/**
 * `claims` has, by the token before, where the next must start. `wanted` is filled with where it would have to, and
 * `arrivals` with each reading's own record of that token.
 */
function readerOf(text, guest, guestRuns, { claims, wanted = new Map(), arrivals = [] }) {
  return (item, { offset, last, state }, isInGuard) => {
    const claim = claims.get(last?.key) ?? Infinity
    const starts = startsAfter(text, offset)
    const start = starts.at(-1)
    const next = { text: matchAt(/aa|[^]/y, text, start) ?? '' }
    function taking(at, token, child = token) {
      if (at > claim) return []
      const key = `${item.text ?? item} ${at} ${token}`
      const taken = { text: token, key }
      if (!isInGuard) arrivals.push(taken)
      return [[{ offset: at + token.length, last: taken, state }, [child]]]
    }
    if (TOKENS.includes(item)) return next.text === item ? taking(start, item) : []
    if (item.kind === 'call') {
      const [, keyword, name] = /%(\w+)\((\w+)/.exec(item.text)!
      const gap = text.slice(offset, start)
      const value =
        name === 'adjacent' ? !gap : name === 'newline' ? gap.includes('\n') : METHODS[name]({ last, next, state })
      if (keyword === 'then') return [[{ offset, last, state: value }, []]]
      return Boolean(value) === (keyword === 'when') ? [[{ offset, last, state }, []]] : []
    }
    if (item.kind !== 'named') return undefined
    if (item.text === 'Guest.A') {
      const { run } = runOf(guest, text, undefined, start, guestRuns)
      const all = [...run.matches('A', { offset: start, last: null, state: {} })]
      const [end, [tree]] = all.reduce(
        (best, each) => (each[0].offset > best[0].offset ? each : best),
        [{ offset: start }, []],
      )
      return tree ? taking(start, text.slice(start, end.offset), tree) : []
    }
    const { pattern } = DEMANDS[item.text]
    const at = starts.find((each) => matchAt(pattern, text, each))
    if (at < start && !isInGuard) wanted.set(last?.key, Math.min(at, wanted.get(last?.key) ?? at))
    if (at < start && !isInGuard && last) last.wants = Math.min(at, last.wants ?? at)
    return at === undefined ? [] : taking(at, matchAt(pattern, text, at))
  }
}

/** Settles one claim at a time, from the left, by going through every reading. */
function runOf(grammar, text, guest, offset, runs) {
  const claims = new Map()
  while (/RUN|HASH/.test(JSON.stringify(grammar))) {
    const notes = { claims, wanted: new Map(), arrivals: [] }
    const all = backtracker(grammar, readerOf(text, guest, runs, notes))
    Array.from(all.matches('A', { offset, last: null, state: {} }))
    runs.push(all)
    const [next] = [...notes.wanted].filter(([key]) => !claims.has(key)).sort((a, b) => a[1] - b[1])
    if (!next) break
    claims.set(...next)
    // Of two readings that parted earlier, only some are rivals.
    if (notes.arrivals.some(({ key, wants }) => key === next[0] && wants !== next[1]))
      runs.push({ isSpent: () => true })
  }
  const run = backtracker(grammar, readerOf(text, guest, runs, { claims }))
  runs.push(run)
  return { run, claims }
}

/** The first tree, `undefined` if there is none, or null if that takes too long or is not defined. */
export function firstTreeInContext(grammar, guest, text) {
  const runs = []
  const { run: own, claims } = runOf(grammar, text, guest, 0, runs)
  const isSpent = () => runs.some((run) => run.isSpent())
  for (const [{ offset, last }, [tree]] of own.matches('A', { offset: 0, last: null, state: {} }))
    if (startsAfter(text, offset).at(-1) === text.length && !claims.has(last?.key)) return isSpent() ? null : tree
  return isSpent() ? null : undefined
}
