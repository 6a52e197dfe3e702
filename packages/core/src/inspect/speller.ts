import { type CharSet, contains, rangesOf } from '../analyse/lexer/char-set.js'
import { type TokenSet, setOf } from '../analyse/token-set.js'
import type { Lexeme } from '../compose/grammar.js'
import { lex, stateNamed } from './lex.js'
import type { Machine } from './machine.js'

/** A token type's id, or a type with the text that it must have. */
export type Piece = number | { readonly id: number; readonly text: string }

const VARIANTS = 6
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'
const DIGITS = '1234567890'

/** Turns token types into text that lexes to them. */
export class Speller {
  /** The types that some text gives. Only a refined lexer makes the others. */
  readonly spellable: TokenSet
  readonly #spellings = new Map<string, Map<number, string>>()

  constructor(readonly machine: Machine) {
    const inState = (name: string): number[] =>
      [0, 1, 2].flatMap((variant) => [...this.#spellingsFrom(name, variant).keys()])
    this.spellable = setOf(machine.lexer.flatMap(({ name }) => inState(name)))
  }

  /** Names and numbers differ from one to the next, so that a tree shows which went where. */
  spell(pieces: readonly Piece[]): string | undefined {
    const ids = pieces.map((piece) => (typeof piece === 'number' ? piece : piece.id))
    let text = ''
    let state = 'DEFAULT'
    for (const [index, piece] of pieces.entries()) {
      const earlier = ids.slice(0, index).filter((id) => id === ids[index]).length
      const words = typeof piece === 'number' ? this.#candidates(piece, state, earlier) : [piece.text]
      let next: { text: string; state: string } | undefined
      for (const longer of words.flatMap((word) =>
        (index > 0 ? [' ', '', '\n'] : ['']).map((gap) => text + gap + word),
      )) {
        const lexed = lex(this.machine, longer)
        if (lexed?.words.length !== index + 1 || lexed.words.some(({ type }, at) => type.id !== ids[at])) continue
        next = { text: longer, state: lexed.state }
        break
      }
      if (!next) return undefined
      ;({ text, state } = next)
    }
    return text
  }

  #candidates(id: number, state: string, first: number): string[] {
    const variants = Array.from({ length: VARIANTS }, (_, step) => (first + step) % VARIANTS)
    return [...new Set(variants.flatMap((variant) => this.#spellingsFrom(state, variant).get(id) ?? []))]
  }

  /** A short text for each type that can come next in a state, also by way of `MORE` and of skipped text. */
  #spellingsFrom(origin: string, variant: number): Map<number, string> {
    const key = `${variant} ${origin}`
    if (this.#spellings.has(key)) return this.#spellings.get(key)!
    const found = new Map<number, string>()
    const leads = new Map([[origin, '']])
    for (const [state, lead] of leads) {
      for (const [{ role, type, change }, text] of this.#shortestTexts(state, variant)) {
        if (role === 'TOKEN' && !found.has(type!.id)) found.set(type!.id, lead + text)
        if (role !== 'TOKEN' && change && change.kind !== 'pop' && !leads.has(change.state.text))
          leads.set(change.state.text, lead + text)
      }
    }
    this.#spellings.set(key, found)
    return found
  }

  #shortestTexts(state: string, variant: number): Map<Lexeme, string> {
    const { dfa, keywords } = stateNamed(this.machine, state)
    const texts = new Map(keywords.map((lexeme) => [lexeme, lexeme.type!.text!]))
    const liked = [...LETTERS.slice(variant), ...DIGITS.slice(variant), ...LETTERS, ...DIGITS, ...LETTERS.toUpperCase()]
    const rank = (character: string): number => (liked.includes(character) ? liked.indexOf(character) : liked.length)
    const paths = new Map([[0, '']])
    for (const [at, path] of paths) {
      const lexeme = this.machine.grammar.lexemes[dfa.states[at].accepts]
      if (lexeme && !texts.has(lexeme)) texts.set(lexeme, lexeme.pattern.kind === 'text' ? lexeme.pattern.text : path)
      const steps = dfa.states[at].edges.map(({ chars, to }) => ({ to, character: characterIn(chars, liked) }))
      for (const { to, character } of steps.sort((a, b) => rank(a.character) - rank(b.character)))
        if (!paths.has(to)) paths.set(to, path + character)
    }
    return texts
  }
}

function characterIn(chars: CharSet, liked: readonly string[]): string {
  const printable = rangesOf(chars).find(([, last]) => last > 0x20)
  const fallback = printable ? Math.max(printable[0], 0x21) : chars.at(-1)! - 1
  return liked.find((character) => contains(chars, character.charCodeAt(0))) ?? String.fromCodePoint(fallback)
}
