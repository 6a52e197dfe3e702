import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'acorn'
import { expect, test } from 'vitest'
import { loadLanguage } from '../support/language.js'
import { repository } from '../support/project.js'

const { format } = await loadLanguage(join(repository, 'playground/javascript/modern.equation'))

function programOf(text) {
  const comments = []
  const tree = parse(text, { ecmaVersion: 5, onComment: (_, words) => comments.push(words) })
  return JSON.stringify([tree, comments], (key, value) => (key === 'start' || key === 'end' ? undefined : value))
}

test.each(['jquery/dist/jquery.js', 'lodash/lodash.js', 'underscore/underscore-umd-min.js'])(
  'Acorn reads the same program and comments from %s once it is formatted',
  (file) => {
    const text = readFileSync(join(repository, 'test/node_modules', file), 'utf8')
    const formatted = format(text)
    expect([formatted === text, programOf(formatted) === programOf(text)]).toEqual([false, true])
  },
)

test.each([
  ['if(a){b()}else if(c)d;else{}', 'if (a) {\n  b()\n} else if (c) d;\nelse {}\n'],
  ['a\n++b\nreturn\nc', 'a\n++b\nreturn\nc\n'],
  ['each(list,function(x){return- -x/ /y/})', 'each(list, function (x) {\n  return - -x / /y/\n})\n'],
  ['switch(a){case 1:b;break;default:c}', 'switch (a) {\n  case 1:\n    b;\n    break;\n  default:\n    c\n}\n'],
  ['var m:Map<A,B<C>>=f<T>(x=>`a${ x } b`)', 'var m: Map<A, B<C>> = f<T>(x => `a${x} b`)\n'],
  ['x=<a  href = "/" { ...p }> text <b/><c/>{ v }</a>', 'x = <a href="/" {...p}> text <b /><c />{v}</a>\n'],
])('%j', (text, wanted) => {
  expect(format(text)).toBe(wanted)
})

test('no line ends where that would end a statement', () => {
  expect(format('throw some_long_name; done=(a)=>b', { width: 6 })).toMatch(/^throw some_long_name;\n[^]*\(a\) =>/)
})
