type AliasTable = Readonly<Record<string, string | readonly string[] | false>>

/** For the bundlers whose resolvers give up on an alias that leads to a folder. The longest name wins. */
export function applyAlias(table: AliasTable | undefined, specifier: string): string | undefined {
  const [name] = Object.keys(table ?? {})
    .filter((name) => specifier === name || specifier.startsWith(`${name}/`))
    .sort((a, b) => b.length - a.length)
  const [target] = name ? [table![name]].flat() : []
  return target ? target + specifier.slice(name.length) : undefined
}
