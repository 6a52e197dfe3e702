import { base } from './$layer.js'
import { commandFor } from './commands.js'

const wordOf = (line: string): string => /^(?:\\.|\S*)/.exec(line)![0]

export class ClientCommand extends base.ClientCommand {
  /** Its long name in lower case: `source` for `\. a.sql`. */
  get name(): string {
    return commandFor(wordOf(this.line.text))?.name ?? ''
  }

  /** What follows the name, as it is written. */
  get argument(): string {
    return this.line.text.slice(wordOf(this.line.text).length).trim()
  }
}
