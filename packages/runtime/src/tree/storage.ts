// What a tape holds that must not show as a plain property, since every node leads to its tape. A typed array cannot be
// frozen, and tokens that have merely been read must not make two trees differ.
import { type Shelves, eachShelved, itemAt, shelve } from './shelves.js'
import type { Overrun, Source } from './source.js'
import type { Token } from './token.js'

/** What a deep comparison, copy or freeze finds in the place of the private fields. */
interface Contents {
  /** Two characters to a word. */
  readonly words: string
  /** By index, the tokens that the words do not tell all of. */
  readonly changed: Readonly<Record<number, Token>>
}

/**
 * Some comparisons ask for the contents once for each node. Once it has been asked this often with no token handed out,
 * one answer serves a thirty-second of the tree, which keeps them linear.
 */
const FRESH_ANSWERS = 64
const MOST_ARGUMENTS = 4096

/** What a tape's tokens share. Its private field leads from a proxy of the tape to the tape. */
class TapeSource implements Source {
  readonly text: string
  overruns: Record<number, Overrun> | undefined
  readonly #storage: Storage

  constructor(text: string, storage: Storage) {
    this.text = text
    this.#storage = storage
  }

  static storageOf(source: object): Storage | undefined {
    return #storage in source ? source.#storage : undefined
  }
}

/** For each deep copy of a tape, what stands in for the private fields that it lacks. */
const standIns = /* @__PURE__ */ new WeakMap<Storage, Storage>()

export abstract class Storage implements Source {
  declare readonly text: string
  declare readonly source: Source
  declare readonly contents: Contents
  #words: Int32Array
  readonly #tokens: Shelves<Token> = []
  #answer: Contents | undefined
  #answers = 0
  #answersLeft = 0

  static readonly #CONTENTS = {
    enumerable: true,
    get(this: Storage): Contents {
      return Storage.#of(this).#contents()
    },
  }

  constructor(text: string, words: Int32Array) {
    this.#words = words
    this.text = text
    this.source = new TapeSource(text, this)
    Object.defineProperty(this, 'contents', Storage.#CONTENTS)
  }

  /** Whether a token is just what would be made for an index. */
  abstract isAsMade(token: Token, index: number): boolean

  get words(): Int32Array {
    return (#words in this ? this : Storage.#of(this)).#words
  }

  set words(words: Int32Array) {
    this.#words = words
    this.#answer = undefined
    this.#answersLeft = 0
  }

  /** The tokens that have been read, by index. */
  get tokens(): Shelves<Token> {
    return (#words in this ? this : Storage.#of(this)).#tokens
  }

  get origin(): Source['origin'] {
    return this.source.origin
  }

  get overruns(): Source['overruns'] {
    return this.source.overruns
  }

  set overruns(overruns: Source['overruns']) {
    this.source.overruns = overruns
  }

  /** A token that has been kept, for someone who may change it. Those of a frozen tree are frozen too. */
  handOut(index: number): Token | undefined {
    const own = #words in this ? this : Storage.#of(this)
    own.#answers = own.#answersLeft = 0
    const token = itemAt(own.#tokens, index)
    return token && !Object.isExtensible(own) ? Object.freeze(token) : token
  }

  keep(index: number, token: Token): Token {
    return shelve(this.tokens, index, Object.isExtensible(this) ? token : Object.freeze(token))
  }

  #contents(): Contents {
    if (this.#answersLeft-- > 0) return this.#answer!
    const changed: Record<number, Token> = {}
    let count = 0
    eachShelved(this.#tokens, (token, index) => {
      if (!this.isAsMade(token, index)) changed[index] = token
      count++
    })
    this.#answersLeft = ++this.#answers > FRESH_ANSWERS ? count >> 5 : 0
    return (this.#answer = { words: this.#answer?.words ?? encode(this.#words), changed })
  }

  /** The object that has the private fields of one which may be a proxy or a deep copy. */
  static #of(tape: Storage): Storage {
    if (#words in tape) return tape
    const own = (holder: object, name: string): never => Object.getOwnPropertyDescriptor(holder, name)!.value as never
    let known = TapeSource.storageOf(own(tape, 'source')) ?? standIns.get(tape)
    if (known) return known
    const contents: Contents = own(tape, 'contents')
    known = Reflect.construct((tape as Storage).constructor, ['', decode(contents.words)]) as Storage
    for (const [index, token] of Object.entries(contents.changed)) shelve(known.#tokens, Number(index), token)
    standIns.set(tape, known)
    return known
  }
}

function encode({ buffer, byteOffset, length }: Int32Array): string {
  const halves = new Uint16Array(buffer, byteOffset, length * 2)
  const pieces: string[] = []
  for (let at = 0; at < halves.length; at += MOST_ARGUMENTS)
    pieces.push(String.fromCharCode(...halves.subarray(at, at + MOST_ARGUMENTS)))
  return pieces.join('')
}

function decode(text: string): Int32Array {
  return new Int32Array(Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)).buffer)
}
