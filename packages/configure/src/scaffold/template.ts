import { type Diagnostic, type SourceFile, didYouMean, error } from '@aheadjs/core'
import type { Properties } from '../build/properties.js'

/** The built-in template, filled in, with a line for each property. */
export function standardBuildFile(properties: Properties): string {
  const keyOf = (name: string): string => (/^[A-Za-z]\w*$/.test(name) ? name : `'${escape(name)}'`)
  const lines = Object.entries(properties).map(([name, value]) => `    ${keyOf(name)}: '${escape(value)}',`)
  return `// \`ahead build\` runs this file, and \`ahead build --projecthelp\` lists its targets.
import { defineBuild, standardTargets } from 'aheadjs/configure'

export default defineBuild({
  description: 'The language ${escape(properties['project.name'])}',
  default: 'all',

  // \`ahead build -Dname=value\` overrides any of these.
  properties: {
${lines.join('\n')}
  },

  targets: {
    ...standardTargets,

    // Your own targets go here, such as:
    // release: {
    //   description: 'Write the release note',
    //   depends: ['all'],
    //   outputs: ['\${build.dir}/RELEASE'],
    //   run: ({ properties, write }) => write('\${build.dir}/RELEASE', properties['project.name']),
    // },
  },
})
`
}

/** Replaces each `@name@` in a user's template. A value stays text inside any JavaScript string or comment. */
export function fillTemplate(file: SourceFile, values: Properties): { text: string; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = []
  const text = file.text.replace(/@([A-Za-z][\w.-]*)@/g, (marker, name: string, start: number) => {
    if (Object.hasOwn(values, name)) return escape(values[name]).replaceAll('${', '\\${')
    const hint = didYouMean(name, Object.keys(values)) ?? `Pass -D${name}=VALUE.`
    diagnostics.push(
      error('no-value', `${marker} has no value.`, { file, start, end: start + marker.length }, { hint }),
    )
    return marker
  })
  return { text, diagnostics }
}

function escape(value: string): string {
  return value
    .replace(/[\\'"`]/g, '\\$&')
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('*/', '*\\/')
}
