import { contains } from '../analyse/lexer/char-set.js'
import type { LexicalState } from '../analyse/lexer/lexer.js'
import type { Lexeme, TokenType } from '../compose/grammar.js'
import type { Machine } from './machine.js'

export interface Word {
  readonly type: TokenType
  readonly text: string
}

export interface Lexed {
  readonly words: readonly Word[]
  /** The lexical state at the end. */
  readonly state: string
}

/** Reads a text as the generated lexer would. Nothing if a part of it is no token, or opens a built-in comment. */
export function lex(machine: Machine, text: string): Lexed | undefined {
  const words: Word[] = []
  const stack: string[] = []
  let state = 'DEFAULT'
  let start = 0
  for (let offset = 0; offset < text.length;) {
    const match = longestMatch(machine, stateNamed(machine, state), text, offset)
    if (!match || match.lexeme.comment) return undefined
    const { role, type, change } = match.lexeme
    offset = match.end
    if (role === 'TOKEN') words.push({ type: type!, text: text.slice(start, offset) })
    if (role !== 'MORE') start = offset
    if (change?.kind === 'push') stack.push(state)
    if (change) state = change.kind === 'pop' ? (stack.pop() ?? 'DEFAULT') : change.state.text
  }
  return start === text.length ? { words, state } : undefined
}

export function stateNamed({ lexer }: Machine, name: string): LexicalState {
  return lexer.find((state) => state.name === name)!
}

function longestMatch(
  { grammar }: Machine,
  { dfa, keywords, keywordHosts }: LexicalState,
  text: string,
  start: number,
): { lexeme: Lexeme; end: number } | undefined {
  let match: { lexeme: Lexeme; end: number } | undefined
  let [state, end] = [dfa.states[0], start]
  for (const character of text.slice(start)) {
    const edge = state.edges.find(({ chars }) => contains(chars, character.codePointAt(0)!))
    if (!edge) break
    state = dfa.states[edge.to]
    end += character.length
    if (state.accepts >= 0) match = { lexeme: grammar.lexemes[state.accepts], end }
  }
  if (!match?.lexeme.type || !keywordHosts.includes(match.lexeme.type.id)) return match
  const word = text.slice(start, match.end)
  const keyword = keywords.find(({ type, ignoreCase }) =>
    ignoreCase ? type!.text!.toLowerCase() === word.toLowerCase() : type!.text === word,
  )
  return keyword ? { lexeme: keyword, end: match.end } : match
}
