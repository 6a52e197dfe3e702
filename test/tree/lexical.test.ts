// What the tools ask a language's lexer: whether two tokens would run together, and what trivia is made of.
import { insertAfter, replace, rewrite, walk } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { allowsSpaceBetween, runsInto } from '../../packages/runtime/src/lexical/joins.js'
import { piecesOf } from '../../packages/runtime/src/lexical/pieces.js'
import { buildLanguage } from '../support/language.js'
import { edited } from './sound.js'

// Few of these comments and tokens are spelled as in C.
const { default: odd } = await buildLanguage({
  'odd.b': String.raw`
    SKIP : {
      <[" ", "\t", "\r", "\n"]>
    | <REM: "!!" (~["\n"])* "\n">
    | <NOTE: "<<" (~[">"])* ">>">
    | <"(:"> : push(NESTED)
    }
    <NESTED> SKIP : { <"(:"> : push(NESTED) | <":)"> : pop | <~[]> }
    TOKEN : {
      <NAME: ["a"-"z"] (["a"-"z", "-", "?"])*>
    | <NUMBER: (["0"-"9"])+>
    | <OPEN: "'"> : push(QUOTED)
    }
    <QUOTED> TOKEN : { <CLOSE: "'"> : pop | <CHARS: (~["'"])+> }
    TOKEN [ON_DEMAND] : { <REGEX: "/" (["a"-"z"])+ "/" (["a"-"z"])*> }
    List : "[" items=Expr ("," items=Expr)* "]" ;
    Expr : left=Expr operator=("-" | "<" | "/" | "in") right=Expr :: Binary %left 10
         | operator=("!" | "<" | "-") operand=Expr :: Unary %right 20
         | "(" inner=Expr ")" :: Group
         | NAME :: Name | NUMBER :: Number | REGEX :: Regex | OPEN CHARS CLOSE :: Quoted ;`,
})
const expression = (text) => odd.parse(text, { start: 'Expr' })

function tokensOf(text) {
  const tokens = []
  walk(expression(text), { token: (token) => tokens.push(token) })
  return tokens
}

test.each([
  ['a - b', 0, true],
  ['1 - b', 0, false],
  ['! ! a', 0, true],
  ['- - a', 0, false],
  ['a < < b', 1, true],
  ['a / /b/', 1, true],
  ['/a/ in b', 0, true],
  ['/a/ - b', 0, false],
  ["'a' in b", 1, false],
])('in %s, whether token %i would run into the next', (text, at, expected) => {
  const [left, right] = tokensOf(text).slice(at)
  expect(runsInto(left, right.text, right)).toBe(expected)
})

test('a space is no trivia in a lexical state that has none', () => {
  const tokens = tokensOf("- 'a' in b")
  expect(tokens.slice(1).map((right, at) => allowsSpaceBetween(tokens[at], right))).toEqual([
    true,
    false,
    false,
    true,
    true,
  ])
})

describe('trivia', () => {
  const cut = (trivia, left, right) =>
    piecesOf(trivia, left, right).map(({ kind, start, end }) => `${kind} ${trivia.slice(start, end)}`)

  test.each([
    ['', []],
    [' \t\r\n\n ', ['space  \t', 'lineEnd \r\n', 'lineEnd \n', 'space  ']],
    [' !! one << \r\n\t', ['space  ', 'lineComment !! one << ', 'lineEnd \r\n', 'space \t']],
    [' <<a\n!!>><<b>>\n', ['space  ', 'blockComment <<a\n!!>>', 'blockComment <<b>>', 'lineEnd \n']],
    [' (: a\n (: b :) :)(: c :)  ', ['space  ', 'blockComment (: a\n (: b :) :)', 'blockComment (: c :)', 'space   ']],
  ])('%j is cut into pieces', (trivia, expected) => {
    const [left, right] = tokensOf(`1${trivia}- 2`)
    expect(cut(right.leading, left, right)).toEqual(expected)
  })

  test('may start with a byte-order mark', () => {
    const [first] = tokensOf('\ufeff <<a>>1')
    expect(cut(first.leading, undefined, first)).toEqual(['byteOrderMark \ufeff', 'space  ', 'blockComment <<a>>'])
  })
})

describe('an edit follows the lexer', () => {
  test.each([
    ['[1-2]', '1', 'a', '[a -2]'],
    ['[!1]', '1', '!a', '[! !a]'],
    ['[1<2]', '2', '<a', '[1< <a]'],
    ['[-1]', '1', '-2', '[--2]'],
    ['[(1)in b]', '(1)', '/a/', '[/a/ in b]'],
    ['[1, 2]', '1', '3 <<three>>', '[3 <<three>>, 2]'],
    ['[1, 2]', '1', '3 !! */\n', '[3 !! */\n, 2]'],
  ])('%s: %s by %j', (text, old, replacement, expected) => {
    expect(edited(text, (at) => replace(at(old), expression(replacement)), odd.parse)).toBe(expected)
  })

  test.each(['!! one', '(: one :)', '<<one>> !! two'])('and leaves %s on its line', (comment) => {
    const insert = (at) => insertAfter(at('1'), expression('x'))
    expect(edited(`[\n  1, ${comment}\n  2\n]`, insert, odd.parse)).toBe(`[\n  1, ${comment}\n  x,\n  2\n]`)
  })

  test('and so does a rewrite', () => {
    expect(rewrite(odd.parse('[!1, -1]'), { Number: () => '!a' })).toBe('[! !a, -!a]')
  })
})
