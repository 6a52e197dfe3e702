import { renameSync } from 'node:fs'
import { expect, vi } from 'vitest'
import { createCalculator, refinement } from '../support/calculator.js'
import type { Project } from '../support/project.js'

const equation = 'equations/mycalc.equation'
const minusGrammar = 'dsl/Kalc/minusGram/grammar.b'
const minusActions = 'dsl/Kalc/minusActions'
const brokenGrammar = ['"-" ::', '"-" Lost ::'] as const

/** `results` is the values of three inputs. The very first build is broken. */
export function createWatchedProject(): Project {
  const project = createCalculator({
    'results.js': `import calc from './${equation}'
      const valueOf = (input) => { try { return calc.parse(input).value() } catch { return 'no' } }
      export const results = ['1 3 +', '1 3 -', '2 3 *'].map(valueOf).join(' ')`,
    'main.js': "import { results } from './results.js'\nconsole.log(results)",
  })
  project.edit(minusGrammar, ...brokenGrammar)
  return project
}

const times = {
  'dsl/Kalc/times/grammar.b': 'Action : "*" :: Times ;',
  'dsl/Kalc/times/execute.ts': refinement('Times', 'execute(s: number[]) { s.push(s.pop()! * s.pop()!) }'),
}

const scaled = (helper: string) =>
  refinement('Push', 'execute(s: number[]) { s.push(Number(this.text) * scale) }', `import { scale } from '${helper}'`)

const plusOne = refinement('Push', 'execute(s: number[]) { super.execute(s); s.push(s.pop()! + 1) }')

/** Each step is a change, and the results or the error that must follow from it. No two in a row are alike. */
const steps: [name: string, change: (project: Project) => void, wanted: string | RegExp][] = [
  ['a broken first build', () => {}, /minusGram\/grammar\.b:5:/],
  ['its repair', (p) => p.edit(minusGrammar, brokenGrammar[1], brokenGrammar[0]), '4 -2 no'],
  ['a refinement edit', (p) => p.edit(`${minusActions}/execute.ts`, 'left - right', 'right - left'), '4 2 no'],
  ['a grammar edit', (p) => p.edit(minusGrammar, '"-"', '"*"'), '4 no 1'],
  ['a broken refinement', (p) => p.edit(`${minusActions}/execute.ts`, 'right - left', 'right - )'), /execute\.ts:6:/],
  ['its repair', (p) => p.edit(`${minusActions}/execute.ts`, 'right - )', 'left - right'), '4 no -1'],
  ['the grammar as it was', (p) => p.edit(minusGrammar, '"*"', '"-"'), '4 -2 no'],
  ['a line for a missing layer', (p) => p.write({ [equation]: `${p.read(equation)}dsl/Kalc/times` }), /equation:6:/],
  ['the new layer', (p) => p.write(times), '4 -2 6'],
  ['a refinement with a missing helper', (p) => p.write({ [`${minusActions}/a.ts`]: scaled('./lib/x.js') }), /lib\/x/],
  ['the new helper', (p) => p.write({ [`${minusActions}/lib/x.ts`]: 'export const scale: number = 10' }), '40 -20 600'],
  ['a helper edit', (p) => p.edit(`${minusActions}/lib/x.ts`, '10', '2'), '8 -4 24'],
  ['a new refinement', (p) => p.write({ [`${minusActions}/b.ts`]: plusOne }), '10 -4 35'],
  ['a rename that changes the order', (p) => rename(p, `${minusActions}/a.ts`, `${minusActions}/c.ts`), '8 -4 24'],
  ['a removed refinement', (p) => p.remove(`${minusActions}/c.ts`), '6 -2 12'],
  ['a new grammar', (p) => p.write({ 'dsl/Kalc/times/more.b': 'Action : "**" :: Times ;' }), '6 -2 no'],
  ['a removed grammar', (p) => p.remove('dsl/Kalc/times/more.b'), '6 -2 12'],
  ['a removed line', (p) => p.edit(equation, 'dsl/Kalc/times', ''), '6 -2 no'],
  ['a layer that is moved away', (p) => rename(p, 'dsl/Kalc/minusGram', 'away'), /equation:4:/],
  ['its return', (p) => rename(p, 'away', 'dsl/Kalc/minusGram'), '6 -2 no'],
  ['a save that replaces the file', (p) => replace(p, minusGrammar, 'Action : "*" :: Minus ;'), '6 no -1'],
  ['a second such save', (p) => replace(p, minusGrammar, 'Action : "-" :: Minus ;'), '6 -2 no'],
]

/** As many editors save. */
function replace(project: Project, name: string, text: string): void {
  project.write({ [`${name}~`]: text })
  rename(project, `${name}~`, name)
}

function rename(project: Project, from: string, to: string): void {
  renameSync(project.path(from), project.path(to))
}

/** `observe` gives the watcher's latest results, or its latest error. */
export async function runEditScript(project: Project, observe: () => string | Promise<string>): Promise<void> {
  for (const [name, change, wanted] of steps) {
    change(project)
    await vi.waitFor(
      async () => {
        const seen = expect((await observe()).trim(), `after ${name}`)
        if (typeof wanted === 'string') seen.toBe(wanted)
        else seen.toMatch(wanted)
      },
      { timeout: 30_000, interval: 50 },
    )
    // Watchers take up new files a moment after they report, and merge changes that come close together.
    await new Promise((resolve) => setTimeout(resolve, 150))
  }
}
