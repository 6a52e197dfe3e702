// `bind … above` and `%merge`, by the rule functions and by the search.
import { expect, test } from 'vitest'
import { buildLanguage, buildMessages } from '../support/language.js'
import { createProject } from '../support/project.js'
import { succeed } from '../cli/support.js'

const BASE = `
  Expr : left=Expr "or" right=Expr :: Or %left 10 | left=Expr "and" right=Expr :: And %left 20 | Operand ;
  Operand : "not" operand=Operand                                       :: Not %right 30
          | left=Operand "=" right=Operand                              :: Equal %nonassoc 40
          | operand=Operand "between" low=Operand "and" high=Operand    :: Between %left 50
          | operand=Operand "in" set=InSet                              :: In %left 50
          | left=Operand "->>" right=Operand                            :: Extract %left 60
          | left=Operand "+" right=Operand                              :: Add %left 70
          | "quote" operand=Operand                                     :: Quote
          | Negate
          | IDENTIFIER                                                  :: Name ;
  Negate : "-" operand=Operand :: Negate %right 80 ;
  InSet  : list=Operand :: ValueSet ;`
const LOOSE = `
  %merge Operand into Expr above 30 ;
  Operand : super :: Extract %left 5 ;
  %narrow Extract : bind right above 60 ;
  %narrow ValueSet : bind list above 75 ;
  %narrow Between : bind low above 45 ;
  %narrow Equal : bind right above 40 ;`

const filesWith = (layer) => ({ 'a.equation': './base.b ./layer.b', 'base.b': BASE, 'layer.b': layer })
const language = await buildLanguage(filesWith(LOOSE))
const grouped = (node) => (node.children?.length > 1 ? `(${node.children.map(grouped).join(' ')})` : node.text)

const CASES = [
  ['a and j ->> k + l = b', '(((a and j) ->> (k + l)) = b)'],
  ['a ->> b ->> c or d', '(((a ->> b) ->> c) or d)'],
  ['x between a and j ->> k and b', '(((x between a and j) ->> k) and b)'],
  ['x between a + b and c and d', '((x between (a + b) and c) and d)'],
  ['a in l + b = c', '(((a in l) + b) = c)'],
  ['not a = b and c', '((not (a = b)) and c)'],
  ['- a + b', '((- a) + b)'],
  ['quote a = b and c', '((quote (a = b)) and c)'],
]

test.each(CASES)('%s is %s', (text, wanted) => {
  expect(grouped(language.default.parse(text))).toBe(wanted)
})

test('the search groups in the same way, where the functions give up', () => {
  const text = `${'not '.repeat(3000)}a and j ->> k = b`
  const { type, left } = language.default.parse(text)
  expect([type, left.type, left.left.type]).toEqual(['Equal', 'Extract', 'And'])
})

test.each([
  ['x between a = b and c', 12],
  ['x between a or b and c', 12],
  ['a = b = c', 6],
])('%s is refused at %i', (text, offset) => {
  expect(() => language.default.parse(text)).toThrow(expect.objectContaining({ offset }))
})

test('the lower rule is still a start rule, and keeps its classes', () => {
  expect(language.default.parse('a + b', { start: 'Operand' })).toBeInstanceOf(language.Operand)
  expect(() => language.default.parse('a and b', { start: 'Operand' })).toThrow(language.ParseError)
})

test('ahead compose writes both out', async () => {
  const composed = await buildLanguage({
    'all.b': await succeed(createProject(filesWith(LOOSE)), ['compose', 'a.equation']),
  })
  expect(CASES.map(([text]) => grouped(composed.default.parse(text)))).toEqual(CASES.map(([, wanted]) => wanted))
})

test.each([
  ['%merge InSet into Expr above 1 ;', 'InSet is no sub-production of Expr'],
  ['%merge Operand into Nothing above 1 ;', 'Operand is no sub-production of Nothing'],
  ['%merge Operand into Expr above 1 ; %merge Negate into Operand above 2 ;', 'Operand is in another %merge already'],
  ['%merge Operand into Expr ;', '"above" and a level'],
  ['%narrow Add : bind "+" above 1 ;', 'In Add, "+" is no rule'],
])('%s is an error', async (layer, message) => {
  const { errors } = await buildMessages(filesWith(layer))
  expect(errors.map(({ text }) => text)).toEqual([expect.stringContaining(message)])
})
