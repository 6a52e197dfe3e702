import { remove } from 'aheadjs/runtime'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'

const { default: calls } = await buildLanguage({
  'calls.b': `
    Call : [ marker="async" ] name=IDENTIFIER "(" [ args=Name ( "," args=Name )* [ "," ] ] ")" [ "as" alias=IDENTIFIER ] :: Apply ;
    Name : IDENTIFIER :: Id ;`,
})

test('a token that is all of its option can be removed, and no other', () => {
  const tree = calls.parse('async f(a) as g')
  remove(tree.marker, tree)
  expect([tree.print().trim(), tree.marker, tree.tok[0]]).toEqual(['f(a) as g', null, null])
  expect(() => remove(tree.alias, tree)).toThrow('comes and goes with other children')
})

test.each(['f(a)', 'f(a,)'])('the only item of %s goes, and its trailing separator with it', (text) => {
  const tree = calls.parse(text)
  remove(tree.args[0])
  expect(tree.print()).toBe('f()')
})
