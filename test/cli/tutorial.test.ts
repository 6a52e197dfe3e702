import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createFolder, repository } from '../support/project.js'
import { hasTerminal, inTerminal, shell, succeed, typeErrors } from './support.js'

const tutorial = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8')

/** A line with only … stands for any lines. */
function patternOf(lines) {
  const escape = (line) => line.replace(/[^\w ]/g, '\\$&')
  return new RegExp(`^${lines.map((line) => (line === '…' ? '(.*\n)*' : `${escape(line)}\n`)).join('')}$`)
}

test('the tutorial works as it is written, in an empty folder', async () => {
  const project = createFolder()
  const results = []
  for (const [, language, block] of tutorial.matchAll(/^```(\w+)\n(.*?)\n```$/gms)) {
    const lines = block.split('\n')
    if (language === 'console') {
      const commands = lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2))
      const { status, stdout } = await shell(project, `exec 2>&1\n${commands.join('\n')}`)
      expect(stdout, block).toMatch(patternOf(lines.filter((line) => !line.startsWith('$ '))))
      expect(status, block).toBe(0)
      results.push(...stdout.split('\n').filter((line) => /^-?\d+$/.test(line)))
    } else if (language !== 'text') {
      project.write({ [/^(?:\/\/|#) (\S+)$/.exec(lines[0])[1]]: `${block}\n` })
    } else if (hasTerminal) {
      const steps = lines.flatMap((line) => (line.includes('> ') ? [line.split(/(?<=> )/)] : []))
      expect((await inTerminal(project, 'run mycalc', steps)).screen).toBe(`${block}\n`)
    }
  }
  expect(results).toEqual(['4', '-2', '7', '6', '4'])
  expect(await typeErrors(project, ['dsl'])).toBe('')
})

test("AHEAD's own spellings work: -Dproject.name, build/ lines, -f and a Java signature", async () => {
  const project = createFolder()
  await succeed(project, ['configure', '-Dproject.name=mycalc'])
  project.write({
    'dsl/Kalc/calcGram/grammar.b': /^```bali\n(.*?)```/ms.exec(tutorial)[1],
    'equations/mycalc.equation': 'dsl/kernel\ndsl/Kalc/calcGram\nbuild/dsl/Kalc/calcGram\ndsl/Kalc/calcActions\n',
    inputTest: '2 +\n.\n4\n.\n',
  })
  const { stdout, stderr } = await shell(
    project,
    `mkdir dsl/Kalc/calcActions
     ahead build -f mycalc.build.mjs > /dev/null
     (cd dsl/Kalc/calcActions
      ahead layer ../calcGram/grammar.b --start Actions --kernel --main stdin -m 'void execute(Stack S)' > /dev/null)
     ahead build -f mycalc.build.mjs > /dev/null
     node build/lib/mycalc.mjs -f inputTest`,
  )
  expect(stderr).toBe('')
  expect(stdout).toBe(
    '2 +\n0Actions\n 1ActionsElem\n  2Push\n 1ActionsElem\n  2Plus\n4\n0Actions\n 1ActionsElem\n  2Push\n',
  )
  expect(project.read('dsl/Kalc/calcActions/Push.ts')).toContain('execute(S: unknown[]): void')
  expect(await typeErrors(project, ['dsl'])).toBe('')
})
