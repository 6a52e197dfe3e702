import { didYouMean } from '@aheadjs/core'
import { Failure } from '../failure.js'

export type Properties = Readonly<Record<string, string>>

/** What the standard targets read, where the build file doesn't say. */
export const defaultProperties: Properties = {
  equation: 'equations/${project.name}.equation',
  'model.path': '',
  'build.dir': 'build',
  'lib.dir': '${build.dir}/lib',
  'bin.dir': '${build.dir}/bin',
  minify: 'false',
}

/** `$$` stands for one `$`. */
function substitute(text: string, valueOf: (name: string) => string): string {
  return text.replace(/\$\$|\$\{([^}]*)\}/g, (_, name?: string) => (name === undefined ? '$' : valueOf(name)))
}

function undefinedProperty(name: string, user: string, known: Properties): Failure {
  const hint = didYouMean(name, Object.keys(known)) ?? `Define it in the build file, or pass -D${name}=VALUE.`
  return new Failure(`${user} refers to \${${name}}, which is not defined.`, hint)
}

/** Expands the references among properties, in whatever order they are defined. */
export function resolveProperties(raw: Properties): Properties {
  function valueOf(name: string, path: readonly string[]): string {
    if (path.includes(name)) throw new Failure(`The property ${name} refers to itself: ${[...path, name].join(' → ')}.`)
    if (!Object.hasOwn(raw, name)) throw undefinedProperty(name, `The property ${path.at(-1)}`, raw)
    return substitute(raw[name], (inner) => valueOf(inner, [...path, name]))
  }
  return Object.freeze(Object.fromEntries(Object.keys(raw).map((name) => [name, valueOf(name, [])])))
}

export function expand(text: string, properties: Properties): string {
  return substitute(text, (name) => {
    if (!Object.hasOwn(properties, name)) throw undefinedProperty(name, `The path ${text}`, properties)
    return properties[name]
  })
}

export function isOn(properties: Properties, name: string): boolean {
  const value = properties[name]
  if (/^(true|yes|on|1)$/i.test(value)) return true
  if (/^(false|no|off|0|)$/i.test(value)) return false
  throw new Failure(`The property ${name} is "${value}", and must be true or false.`)
}

/** The name becomes part of file names and launchers. */
export function checkProjectName(name: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u.test(name)) return name
  throw new Failure(
    `${JSON.stringify(name)} cannot be a project's name.`,
    'Use letters, digits and _, and after the first character also - and dots.',
  )
}
