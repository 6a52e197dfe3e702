import { expect, test } from 'vitest'
import { compile } from './support/compile.js'

test.each([
  [String.raw`SKIP : { <X: ([" ", "\u2000"-"\u200f", "\u2060", "\u0085", "\ufeff"])+> }`, 'whitespace'],
  [String.raw`SKIP : { <X: ["\u0000"-" "]> }`, 'whitespace'],
  [String.raw`SKIP : { <X: ~["!"-"\u{10ffff}"]> }`, 'whitespace'],
  [String.raw`SKIP : { <X: [\p{Zs}, \p{Cf}, \p{White_Space}]> }`, 'whitespace'],
  [String.raw`SKIP : { <X: (<GAP>)+ (<EOF>)?> | <#GAP: " " | "\t"> }`, 'whitespace'],
  [String.raw`TOKEN : { "<" : TAG } <TAG> TOKEN : { ">" : DEFAULT } <TAG> SKIP : { <X: " "> }`, 'whitespace'],
  [String.raw`MORE : { "#" : NOTE } <NOTE> SKIP : { <X: "\n"> : DEFAULT } <NOTE> MORE : { <~[]> }`, 'comment'],
  [String.raw`SKIP : { <X: [" "-"\u00a0"]> }`, 'comment'],
  [String.raw`SKIP : { <X: [\P{Zs}]> }`, 'comment'],
  [String.raw`SKIP : { <X: <NAMESPACE>> | <#NAMESPACE: "#" (["a"-"z"])+> }`, 'comment'],
  [String.raw`TOKEN : { <X: "\n" | "\r\n"> }`, 'whitespace'],
  [String.raw`TOKEN : { <X: "\u0001"> }`, 'operator'],
])('in %s, X is %s', (tokens, category) => {
  expect(compile(`${tokens} A : "a" ;`).compiled.grammar.namedTokens.get('X').category).toBe(category)
})
