import { createInterface } from 'node:readline'
import { Failure, isFailure } from '@aheadjs/configure'
import { readSignature } from './method.js'

export interface Answers {
  readonly sources: string[]
  readonly method: string[]
  readonly start?: string
  readonly kernel: boolean
  readonly main?: 'stdin' | 'files'
}

export interface Suggestions {
  /** What an empty answer to the first question means. */
  readonly sources: string
  readonly start?: string
  /** Whether no semantic layer comes before this one. */
  readonly isFirst: boolean
}

/** The questions of bali2layer's window. An answer that cannot be read is asked for again. */
export async function ask(suggestions: Suggestions, checkSources: (sources: string[]) => unknown): Promise<Answers> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const lines = terminal[Symbol.asyncIterator]()

  async function question<T>(text: string, shownDefault: string | undefined, read: (answer: string) => T): Promise<T> {
    for (;;) {
      terminal.setPrompt(shownDefault ? `${text} [${shownDefault}]: ` : `${text}: `)
      terminal.prompt()
      const { value, done } = await lines.next()
      if (done) throw new Failure('Cancelled. Nothing was written.')
      try {
        return read(value.trim())
      } catch (thrown) {
        if (!isFailure(thrown)) throw thrown
        console.log([thrown.message, thrown.hint].filter(Boolean).join(' '))
      }
    }
  }

  function choice<T extends string>(text: string, options: readonly T[], fallback: T): Promise<T> {
    return question(`${text} (${options.join(', ')})`, fallback, (answer) => {
      const chosen = answer ? options.find((option) => option.startsWith(answer.toLowerCase())) : fallback
      if (!chosen) throw new Failure(`Answer with one of: ${options.join(', ')}.`)
      return chosen
    })
  }

  try {
    const sources = await question('Grammar, class list file or class names', suggestions.sources, (answer) => {
      if (!answer && !suggestions.sources) throw new Failure('No equation lists this folder, so name its grammar.')
      checkSources(answer ? [answer] : [])
      return answer ? [answer] : []
    })
    const method: string[] = []
    const nextSignature = (): Promise<string> =>
      question(
        'Method signature, such as execute(stack: number[]): void, or Enter for no more',
        undefined,
        (answer) => {
          if (answer) readSignature(answer)
          return answer
        },
      )
    for (let signature; (signature = await nextSignature());) method.push(signature)
    const kernel = await choice('Include kernel classes', ['yes', 'no'], suggestions.isFirst ? 'yes' : 'no')
    const main = await choice('Include a Main', ['stdin', 'files', 'no'], suggestions.isFirst ? 'stdin' : 'no')
    if (main === 'no') return { sources, method, kernel: kernel === 'yes' }
    const start = await question('Start rule', suggestions.start, (answer) => answer || undefined)
    return { sources, method, kernel: kernel === 'yes', main, start }
  } finally {
    terminal.close()
  }
}
