import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadModel, models } from './families.js'

const equations = ['json', 'sql'].flatMap((family) =>
  readdirSync(join(models, family)).flatMap((file) =>
    file.endsWith('.equation') ? `${family}/${file.split('.')[0]}` : [],
  ),
)

// Each of the others is a part of one of these.
const fullest = equations.filter((name) => !/select$|^sql\/(?:mysql|postgres|sqlite)$/.test(name))

test.each(fullest)('in %s, spaces are white space and comments are comments', async (equation) => {
  const comments =
    equation === 'json/json' ? [] : equation.startsWith('json') ? ['/* c */', '// d'] : ['/* c */', '-- d']
  const text = `${equation.startsWith('json') ? '[ 1,\t2 ]' : 'select t. a,\tb from t'} ${comments.join(' ')}\n`
  const { default: language } = await loadModel(equation)
  const tokens = language.tokenize(text).filter((token) => token.text)
  const textsOf = (category) => tokens.filter((token) => token.category === category).map((token) => token.text)
  expect(textsOf('comment')).toEqual(comments)
  expect(textsOf('whitespace')).toEqual(tokens.map((token) => token.text).filter((each) => !each.trim()))
  expect(textsOf('whitespace').length).toBeGreaterThan(3)
})
