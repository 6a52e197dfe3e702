// Each input here would never finish, or would overflow the stack, if the parser backtracked or recursed plainly.
import { expect, test } from 'vitest'
import { attempt, compile, evaluate, languageOf } from './support/compile.js'

const NUMBER = 'TOKEN : { <INTEGER: (<DIGIT>)+> }'
const accepts = (language, text) => expect(language.parse(text).print()).toBe(text)

test('rules that start with the same nested construct', () => {
  const language = languageOf(
    `E : Plus | Minus | T ; Plus : T "+" E :: Add ; Minus : T "-" E :: Sub ; T : "(" E ")" :: Group | "x" :: X ;`,
  )
  const nested = `${'('.repeat(300)}x${'-x)'.repeat(300)}`
  accepts(language, nested)
  expect(attempt(language, `${nested})`)).toBe(nested.length)
})

test('a wildly ambiguous grammar', () => {
  const language = languageOf('S : "a" S S :: Two | "a" S :: One | "a" :: None ;')
  accepts(language, 'a '.repeat(80))
  expect(attempt(language, `${'a '.repeat(80)}!`)).toBe(160)
})

test('guards inside guards', () => {
  const language = languageOf(
    'E : LOOKAHEAD( "(" E() ")" "!" ) "(" E ")" "!" :: Loud | "(" E ")" :: Group | "x" :: X ;',
  )
  accepts(language, `${'('.repeat(200)}x${')'.repeat(200)}`)
})

test('many statements, of which some need the search', () => {
  const language = languageOf(
    'Script : (S)+ ; S : Set | Use ; Set : V "=" V ";" :: Assign ; Use : V ";" :: Show ; V : "(" V ")" :: Group | "x" :: X ;',
  )
  const text = 'x = x; ((((((x)))))); x;\n'.repeat(5000)
  expect(language.parse(text).items.filter(({ type }) => type === 'Show')).toHaveLength(10_000)
  expect(attempt(language, `${text}x = ;`)).toBe(text.length + 4)
})

test.each([
  ['E : E "+" E :: Add %left 1 | INTEGER :: N ;'],
  ['E : E "+" E :: Add %right 1 | INTEGER :: N ;'],
  ['E : T | T "+" E :: Add ; T : INTEGER :: N ;'],
])('a long sum in %s', (rules) => {
  const language = languageOf(`${rules} ${NUMBER}`)
  const sum = `${'1+'.repeat(30_000)}1`
  accepts(language, sum)
  expect(attempt(language, `${sum}+`)).toBe(sum.length + 1)
})

test('a thousand brackets through a tall ladder of rules, and a limit past that', () => {
  const ladder = Array.from(
    { length: 20 },
    (_, at) => `L${at} : L${at + 1} | L${at + 1} "o${at}" L${at + 1} :: Op${at} ;`,
  )
  const language = languageOf(`${ladder.join('\n')} L20 : "(" L0 ")" :: Group | "x" :: X ;`)
  accepts(language, `${'('.repeat(1000)}x${')'.repeat(1000)}`)
  expect(() => language.parse('('.repeat(20_000))).toThrow(/nested too deeply/)
})

test('an operand with an optional tail loses no input', () => {
  const language = languageOf('E : E "or" E :: Or %left 1 | E "like" E [ "escape" E ] :: Like %left 2 | "x" :: X ;')
  expect(attempt(language, 'x like x or x')).toBe('(Or (Like (X x) like (X x)) or (X x))')
  expect(attempt(language, 'x like x or x escape x')).toBe('(Like (X x) like (Or (X x) or (X x)) escape (X x))')
  const tails = languageOf('E : E "," E [ E "." | "!" ] :: Pair %left 1 | "x" :: X ;')
  expect(attempt(tails, 'x , x , x ! !')).toBe('(Pair (X x) , (Pair (X x) , (X x) !) !)')
})

test("levels lose no input where a form asks for one operator's own rule", () => {
  const language = languageOf(
    'E : Sum | Product | Product "!" :: Bang | "x" :: X ; Sum : E "+" E :: Sum %left 1 ; Product : E "*" E :: Product %left 2 ;',
  )
  expect(attempt(language, 'x + x * x !')).toBe('(Sum (X x) + (Bang (Product (X x) * (X x)) !))')
  expect(attempt(language, 'x * x + x !')).toBe('(Bang (Product (X x) * (Sum (X x) + (X x))) !)')
})

test('a prefix form in a cycle that has no operator of its own', () => {
  const language = languageOf('E : "-" E :: Neg | "x" :: X | T "!" :: Bang ; T : E "." :: Dot | E "?" :: Ask ;')
  expect(attempt(language, '- x . !')).toBe('(Neg - (Bang (Dot (X x) .) !))')
})

test('a string with no end, full of escaped quotes', () => {
  const language = languageOf(
    String.raw`TOKEN : { <TEXT: "'" (~["'", "\\"] | "\\" ~[])* "'"> } S : TEXT [ S ] :: Texts ;`,
  )
  expect(attempt(language, "'\\".repeat(500_000))).toBe(0)
})

test('half a million strings with no end, in tokenize', () => {
  const language = languageOf(String.raw`TOKEN : { <TEXT: "'" (~["'", "\\"] | "\\" ~[])* "'"> } S : TEXT :: Text ;`)
  expect(language.tokenize("'\\".repeat(500_000))).toHaveLength(1_000_000)
})

test.each([
  ['S : "if" "c" S [ "else" S ] :: If | "x" :: X ;', ''],
  ['S : "if" "c" S [ "else" S ] :: If | "x" :: X ;', 'if c '],
  ['S : If | "x" :: X ; If : "if" "c" S [ Else ] ; Else : "else" S ;', ''],
  ['All : ( S )* ; S : "if" "c" S [ "else" S ] :: If | "x" :: X ;', ''],
  ['S : "if" "c" S [ "else" S ] :: If | S "+" S :: Add %left 1 | "x" :: X ;', ''],
])('a long else-if chain that ends in a mistake, in %s after "%s"', (grammar, before) => {
  const language = languageOf(grammar)
  const chain = before + 'if c x else '.repeat(20_000)
  accepts(language, `${chain}x`)
  expect(attempt(language, `${chain}c`)).toBe(chain.length)
  expect(language.recover(`${chain}c`).errors.map(({ offset }) => offset)).toEqual([chain.length])
})

test('wrong guesses inside wrong guesses read each token a few times', () => {
  const { code } =
    compile(`E : Arrow | E "=" E :: Set %right 1 | "(" E ")" :: Group | "{" ( S )* "}" :: Block | "x" :: X ;
    Arrow : "(" "x" [ "=" E ] ")" "=>" E ; S : "if" S [ "else" S ] :: If | E ";" :: Do ;`)
  const counted = evaluate(code.replace('constructor(tape, span) {', '$& globalThis.leaves++;'))
  const leavesIn = (depth) => {
    globalThis.leaves = 0
    accepts(counted, `${'(x = { '.repeat(depth)}${'if x; else x; '.repeat(1000)}${'}); '.repeat(depth).slice(0, -2)}`)
    return globalThis.leaves
  }
  expect(leavesIn(1)).toBeGreaterThanOrEqual(2000)
  expect(leavesIn(30)).toBeLessThan(2200)
})

test('an error does not wait for what a guard looked at, or for a rule with no alternatives', () => {
  expect(attempt(languageOf('S : LOOKAHEAD(<IDENTIFIER> "=") IDENTIFIER ";" :: A | "=" :: B ;'), 'a = b')).toBe(2)
  expect(attempt(languageOf('S : "from" [ "at" Source ] :: From ; %abstract Source ;'), 'from at')).toBe(5)
})

test('lookahead settles what it can, and only then is the search left out', () => {
  const decisionsOf = (grammar) => compile(grammar).compiled.decisions
  expect(decisionsOf('L : "[" [ L ( "," L )* ] "]" :: List ;').needsSearch).toBe(false)
  const far = decisionsOf('S : A | B ; A : ("x" "y")* "a" :: EndsA ; B : ("x" "y")* "b" :: EndsB ;')
  expect([...far.forks.values()].every(({ isSettled }) => isSettled)).toBe(true)
})

test("the grammars that AHEAD's tutorial warns against build as they are", () => {
  const tree = (text, ...layers) => attempt(languageOf(`${layers[0]} ${NUMBER}`, ...layers.slice(1)), text)
  const element = 'Element : INTEGER :: Integ ;'
  expect(
    tree('1-2', 'Expr : Term Rest :: Term ; Rest : "-" Expr :: Minus | EMPTY :: Empty ; Term : INTEGER :: Integ ;'),
  ).toBe('(Term (Integ 1) (Minus - (Term (Integ 2) (Empty))))')
  expect(
    tree(
      '1-2',
      `Expr : Term | Term "+" Element :: Plus ; Term : Element ; ${element}`,
      'Expr : Term "-" Element :: Minus ;',
    ),
  ).toBe('(Minus (Integ 1) - (Integ 2))')
  expect(tree('1+2', `Sum : Element ("+" Element)* ; ${element}`, 'Term : Element ;')).toBe(
    '(Sum (Integ 1) + (Integ 2))',
  )
  const [{ code }] = compile(`Expr : Expr "-" Term :: Expr ; Term : INTEGER :: Integ ; ${NUMBER}`).diagnostics
  expect(code).toBe('no-base-case')
})
