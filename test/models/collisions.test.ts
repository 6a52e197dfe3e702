// No two statements that mean different things have the same toPlain().
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadLanguage } from '../support/language.js'
import { createProject } from '../support/project.js'
import { collisionsOf } from './collisions.js'
import { models } from './families.js'
import { SAME_MEANING } from './same-meaning.js'
import { grammarOf } from './sentences.js'

const collisionsIn = async (equation) =>
  collisionsOf(await loadLanguage(equation), await grammarOf(equation), { QUOTED_NAME: ['"q"'], PARAMETER: ['$1'] })

test('a word with no label is found, in one production or across several', async () => {
  const project = createProject({
    'locks.equation': './locks.b',
    'locks.b': `Lock : "for" [ "no" ] name=IDENTIFIER [ wait="wait" ] :: Hold
                     | "until" name=IDENTIFIER ::+ Hold
                     | "drop" !LOOKAHEAD("all") [ "all" ] name=IDENTIFIER :: Drop ;`,
  })
  const found = await collisionsIn(project.path('locks.equation'))
  expect([...found.keys()].sort()).toEqual(['Hold for', 'Hold no', 'Hold until'])
})

test.each(['postgres', 'duckdb', 'sqlite'])('in %s, each word that has a meaning shows in a field', async (dialect) => {
  const found = await collisionsIn(join(models, `sql/${dialect}.equation`))
  expect([...found].filter(([word]) => !SAME_MEANING.includes(word))).toEqual([])
  expect(found.has('AddColumn column')).toBe(true)
})
