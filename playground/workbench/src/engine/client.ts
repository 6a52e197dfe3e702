import type { Reply, Service } from './protocol.js'

interface Job {
  readonly method: keyof Service
  readonly args: readonly unknown[]
  readonly settle: (reply: Reply) => void
}

/** How long a job that nobody waits for may hold up the others, in milliseconds. */
const PATIENCE = 1500

/** Runs one job at a time in a worker. A job that a later one makes pointless never settles. */
export class Engine {
  #worker = this.#start()
  #waiting: Job[] = []
  #running: Job | undefined
  #isAbandoned = false
  #deadline: ReturnType<typeof setTimeout> | undefined
  #language: Job | undefined

  call<Method extends keyof Service>(
    method: Method,
    ...args: Parameters<Service[Method]>
  ): Promise<Awaited<ReturnType<Service[Method]>>> {
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void =>
        'value' in reply ? resolve(reply.value as never) : reject(new Error(reply.failure))
      const job = { method, args, settle }
      if (method === 'compose') {
        this.#language = job
        this.#abandon(() => true)
      } else if (method === 'analyse') this.#abandon((other) => other.method !== 'compose' && other.args[0] !== args[0])
      else if (method === 'format') this.#abandon((other) => other.method === 'format')
      this.#waiting.push(job)
      this.#advance()
    })
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => worker === this.#worker && this.#finish(data))
    worker.addEventListener('error', ({ message }) => this.#finish({ failure: message ?? 'The worker did not load.' }))
    return worker
  }

  #abandon(isPointless: (job: Job) => boolean): void {
    this.#waiting = this.#waiting.filter((job) => !isPointless(job))
    if (!this.#running || this.#isAbandoned || !isPointless(this.#running)) return
    this.#isAbandoned = true
    this.#deadline = setTimeout(() => this.#restart(), PATIENCE)
  }

  #restart(): void {
    this.#worker.terminate()
    this.#worker = this.#start()
    if (this.#language && !this.#waiting.includes(this.#language)) this.#waiting.unshift(this.#language)
    this.#finish({ value: undefined })
  }

  #finish(reply: Reply): void {
    clearTimeout(this.#deadline)
    if (!this.#isAbandoned) this.#running?.settle(reply)
    this.#running = undefined
    this.#isAbandoned = false
    this.#advance()
  }

  #advance(): void {
    if (this.#running) return
    const job = (this.#running = this.#waiting.shift())
    if (job) this.#worker.postMessage({ method: job.method, args: job.args })
  }
}
