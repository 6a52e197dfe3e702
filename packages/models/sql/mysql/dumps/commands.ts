// The commands of the mysql client. `sandbox` is MariaDB's.

export interface Command {
  readonly name: string
  /** The letter of its short form, which follows a backslash. */
  readonly letter?: string
  readonly takesArgument: boolean
}

const commandsOf = (list: string, takesArgument: boolean): Command[] =>
  list.split(' ').map((entry) => ({ name: entry.split('\\')[0], letter: entry.split('\\')[1], takesArgument }))

const COMMANDS = [
  ...commandsOf(
    String.raw`charset\C connect\r delimiter\d help\h help\? pager\P prompt\R query_attributes source\. ssl_session_data_print system\! tee\T use\u`,
    true,
  ),
  ...commandsOf(
    String.raw`clear\c edit\e ego go nopager\n notee\t nowarning\w print\p quit\q rehash\# resetconnection\x sandbox\- status\s warnings\W`,
    false,
  ),
]

const BY_WORD = new Map(
  COMMANDS.flatMap((command) =>
    [command.name, ...(command.letter ? [`\\${command.letter}`] : [])].map((word) => [word, command] as const),
  ),
)

const SYNONYMS = new Map(Object.entries({ '?': 'help', exit: 'quit' }))

/** The command that a long form in any letter case, or a short form, stands for. */
export const commandFor = (word: string): Command | undefined =>
  BY_WORD.get(word[0] === '\\' ? word : (SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase()))
