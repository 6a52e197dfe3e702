const BAR_WIDTH = 24

/** A bar on standard error, if that is a terminal. */
export class Progress {
  readonly #total: number
  readonly #isShown = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb'
  #done = 0

  constructor(total: number) {
    this.#total = total
  }

  advance(label: string): void {
    if (!this.#isShown) return
    const filled = Math.round((BAR_WIDTH * ++this.#done) / this.#total)
    const line = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${this.#done}/${this.#total} ${label}`
    process.stderr.write(`\r\x1b[K${line.replace(/\p{Cc}/gu, ' ').slice(0, (process.stderr.columns || 80) - 1)}`)
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K')
  }
}
