import { clone, insertAfter, insertBefore, remove, replace, walk } from 'aheadjs/runtime'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadModel } from '../editor/samples.js'
import { buildLanguage } from '../support/language.js'
import { buildStatements } from './language.js'
import * as sound from './sound.js'

const { default: language, recover } = await buildStatements()
const { parse, tokenize } = language
const expression = (text) => parse(text, { start: 'Expr' })
const statement = (text) => parse(text, { start: 'Statement' })

const expectSound = (tree) => sound.expectSound(tree, parse)
const edited = (text, edit, read = parse) => sound.edited(text, edit, read)
const { find } = sound

describe('replace', () => {
  test.each([
    ['a = /* one */ 1 /* end */;', '1', 'x + 2', 'a = /* one */ x + 2 /* end */;'],
    ['a=1;', '1', '-1', 'a=-1;'],
    ['return(1);', '(1)', 'x', 'return x;'],
    ['if(a)b=1;', '(a)', 'a', 'if a b=1;'],
    ['a=-1;', '1', '-2', 'a=- -2;'],
    ['a=4/2;', '2', '/* half */ 3', 'a=4/ /* half */ 3;'],
    ['a = 1;', '1', '2 // two', 'a = 2 // two\n;'],
    ['print 1, 2;', '2', ' 3 ', 'print 1, 3;'],
  ])('%j: %s by %j', (text, old, replacement, expected) => {
    expect(edited(text, (at) => replace(at(old), expression(replacement)))).toBe(expected)
  })

  test.each([
    ['a = 1 / 2;', '1', 'x + y', 'a = (x + y) / 2;'],
    ['a = 1 - 2;', '2', 'x - y', 'a = 1 - (x - y);'],
    ['a = 1 - 2;', '1', 'x - y', 'a = x - y - 2;'],
    ['a = - /* c */ 1;', '1', 'x / y // d', 'a = - /* c */ (x / y) // d\n;'],
  ])('adds brackets where precedence needs them: %j, %s by %j', (text, old, replacement, expected) => {
    const newcomer = expression(replacement)
    expect(edited(text, (at) => replace(at(old), newcomer))).toBe(expected)
    expect(newcomer.parent).not.toBeNull()
  })

  test('unwraps and wraps', () => {
    expect(edited('a = ( /* in */ 1 );', (at) => replace(at('1').parent, at('1')))).toBe('a = /* in */ 1;')
    const wrap = (at) => {
      const [one, group] = [at('1'), expression('(0)')]
      replace(one, group)
      replace(group.inner, one)
    }
    expect(edited('a = 1 + 2;', wrap)).toBe('a = (1) + 2;')
  })

  test('takes a node from another tree, which stays whole', () => {
    const donor = parse('x = 5; y = 6;')
    const [first] = donor.items
    const tree = parse('a = 1;')
    replace(tree.items[0], first)
    expect(tree.items[0]).toBe(first)
    expect([tree.print(), donor.print()]).toEqual(['x = 5;', 'x = 5; y = 6;'])
    expectSound(donor)
  })

  test('replaces a token, given its parent', () => {
    const rename = (at) => replace(at('a = 1;').name, tokenize('total')[0], at('a = 1;'))
    expect(edited('/* c */ a = 1;', rename)).toBe('/* c */ total = 1;')
    expect(edited('a = 1 + 2;', (at) => replace(at('1 + 2').operator, tokenize('-')[0], at('1 + 2')))).toBe(
      'a = 1 - 2;',
    )
  })
})

describe('remove', () => {
  test.each([
    ['a = [1 /* one */];', '1', 'a = [ /* one */];'],
    ['a = [1, 2, 3];', '1', 'a = [2, 3];'],
    ['a = [1, 2, 3];', '2', 'a = [1, 3];'],
    ['a = [1, 2, 3];', '3', 'a = [1, 2];'],
    ['a = [1, // one\n  2];', '2', 'a = [1 // one\n];'],
    ['a = [1 /* x */, /* y */ 2];', '1', 'a = [/* x */ /* y */ 2];'],
    ['print 1, 2, 3;', '1', 'print 2, 3;'],
    ['print 1, 2, 3;', '3', 'print 1, 2;'],
    ['each 1; 2; 3; end', '2', 'each 1; 3; end'],
    ['a=1; // about a\nb=2;\nc=3;\n', 'b=2;', 'a=1; // about a\nc=3;\n'],
    ['// head\na=1;\n// tail', 'a=1;', '// head\n// tail'],
    ['{\n  a=1;\n  b=2;\n}', 'a=1;', '{\n  b=2;\n}'],
    ['{\r\n  a=1;\r\n  b=2;\r\n}', 'b=2;', '{\r\n  a=1;\r\n}'],
    ['return 1;', '1', 'return;'],
  ])('%j without %s', (text, target, expected) => {
    expect(edited(text, (at) => remove(at(target)))).toBe(expected)
  })

  test('works inside a loop over the list', () => {
    const removeAll = (_, tree) => {
      for (const item of tree) remove(item)
    }
    expect(edited('a=1; b=2; c=3;', removeAll)).toBe('')
  })

  test('removes a token from a list of tokens', () => {
    const drop = (_, { items: [{ names }] }) => remove(names.items[1], names)
    expect(edited('use a, b, c;', drop)).toBe('use a, c;')
  })
})

describe('insert', () => {
  test.each([
    ['a = [1];', insertAfter, '1', 'a = [1, x];'],
    ['a = [1];', insertBefore, '1', 'a = [x, 1];'],
    ['a = [1,2];', insertAfter, '1', 'a = [1,x,2];'],
    ['a = [1 /* one */];', insertAfter, '1', 'a = [1 /* one */, x];'],
    ['a = [\n  1, // one\n  2 // two\n];', insertAfter, '1', 'a = [\n  1, // one\n  x,\n  2 // two\n];'],
    ['a = [\n  1, // one\n  2 // two\n];', insertAfter, '2', 'a = [\n  1, // one\n  2, // two\n  x\n];'],
    ['a = [1, // one\n/* two */2];', insertBefore, '2', 'a = [1, // one\nx,\n/* two */2];'],
    ['print 1;', insertBefore, '1', 'print x, 1;'],
    ['print 1, 2;', insertAfter, '2', 'print 1, 2, x;'],
    ['each 1; end', insertAfter, '1', 'each 1; x; end'],
  ])('%j %#', (text, insert, anchor, expected) => {
    expect(edited(text, (at) => insert(at(anchor), expression('x')))).toBe(expected)
  })

  test.each([
    ['a=1;\n// about b\nb=2;\n', insertBefore, 'b=2;', 'a=1;\nx=0;\n// about b\nb=2;\n'],
    ['a=1; // last', insertAfter, 'a=1;', 'a=1; // last\nx=0;'],
    ['a=1;\n', insertAfter, 'a=1;', 'a=1;\nx=0;\n'],
    ['{\n  a=1;\n}', insertBefore, 'a=1;', '{\n  x=0;\n  a=1;\n}'],
    ['a=1; /* two\nlines */ b=2;', insertAfter, 'a=1;', 'a=1; x=0; /* two\nlines */ b=2;'],
  ])('%j %#', (text, insert, anchor, expected) => {
    expect(edited(text, (at) => insert(at(anchor), statement('x=0;')))).toBe(expected)
  })

  test('moves a node within its tree', () => {
    expect(edited('a = [1, 2, 3];', (at) => insertAfter(at('3'), at('1')))).toBe('a = [2, 3, 1];')
  })
})

test.each([
  ['a = 1;', (at) => remove(at('1')), 'Assign cannot do without this Literal'],
  ['use a;', (_, { items: [{ names }] }) => remove(names.items[0], names), 'Names needs at least one item'],
  ['each 1; end', (at) => remove(at('1')), 'Each needs at least one item'],
  ['print 1, 2;', (at) => replace(at('1'), tokenize(',')[0]), 'does not fit'],
  ['print 1;', (at) => remove(at('1')), 'Print needs at least one item'],
  ['if a b=1; else c=2;', (at) => remove(at('c=2;')), 'comes and goes with other children of If'],
  ['a = 1;', (_, tree) => remove(tree), 'has no parent'],
  ['a = 1;', (at) => remove(at('a = 1;').name), 'does not know its parent'],
  ['a = 1;', (at) => insertAfter(at('1'), expression('2')), 'is not an item of a list'],
  ['a = 1;', (at) => replace(at('1'), statement('b = 2;')), "parse it with { start: 'Expr' }"],
  ['a = 1;', (at) => insertAfter(at('a = 1;'), parse('b = 2; c = 3;')), 'this Program does not fit'],
  ['a = (1);', (at) => replace(at('1'), at('(1)')), 'would be inside itself'],
  ['a = 1 + 2;', (at) => replace(at('1'), at('2')), 'use a clone of it'],
  ['a = 1;', (at) => replace(at('a = 1;').name, tokenize('5')[0], at('a = 1;')), 'would not parse back'],
  ['if a b=1; else c=2;', (at) => replace(at('b=1;'), statement('if x y=1;')), 'would not parse back'],
  ['a = 1;', (at) => replace(at('1'), '2'), 'needs a node or a token, not string'],
])('refuses an edit of %j, and changes nothing %#', (text, edit, message) => {
  const tree = parse(text)
  expect(() => edit((wanted) => find(tree, wanted), tree)).toThrow(message)
  expect(tree.print()).toBe(text)
  expectSound(tree)
})

test("refuses another language's node", async () => {
  const other = (await buildStatements()).default.parse('2', { start: 'Expr' })
  expect(() => replace(parse('a = 1;').items[0].value, other)).toThrow('belongs to another language')
})

describe('other forms of repeat', async () => {
  const { default: forms } = await buildLanguage({
    'forms.b': `
      TOKEN : { <NUMBER: (<DIGIT>)+> }
      Form : "mixed" (Word | Count)*             :: Mixed
           | "ended" (words=Word ";")*           :: Ended
           | "chain" words=Word (Link words=Word)* :: Chain
           | "either" value=(Word | Count)       :: Either
           | "pairs" (Word Count)*               :: Pairs
           | "table" [Word (("," | ";") Word)* ["," | ";"]] :: Table
           | "with" ["all" words=Word] ("," words=Word)* :: With ;
      Word : IDENTIFIER :: Name ;
      Count : NUMBER :: Digits ;
      Link : "and" :: And | "or" :: Or ;`,
  })
  const count = () => forms.parse('7', { start: 'Count' })
  const word = () => forms.parse('x', { start: 'Word' })

  test.each([
    ['mixed a b', (at) => insertAfter(at('a'), count()), 'mixed a 7 b'],
    ['mixed a 1', (at) => replace(at('a'), count()), 'mixed 7 1'],
    ['mixed a 1', (at) => remove(at('a')), 'mixed 1'],
    ['ended a;', (at) => remove(at('a')), 'ended'],
    ['chain a or b', (at) => insertAfter(at('b'), word()), 'chain a or b or x'],
    ['chain a or b and c', (at) => remove(at('a')), 'chain b and c'],
    ['with all a, b', (at) => remove(at('a')), 'with all b'],
    ['table a', (at) => insertAfter(at('a'), word()), 'table a, x'],
    ['table a; b, c', (at) => remove(at('a')), 'table b, c'],
    ['either a', (at) => replace(at('a'), count()), 'either 7'],
  ])('%s %#', (text, edit, expected) => {
    expect(edited(text, edit, forms.parse)).toBe(expected)
  })

  test.each([
    ['pairs a 1', (at) => remove(at('a')), 'comes and goes with other children'],
    ['pairs a 1', (at) => replace(at('a'), count()), 'does not fit'],
    ['chain a', (at) => insertAfter(at('a'), word()), 'has no separator yet to copy'],
  ])('refuses an edit of %s %#', (text, edit, message) => {
    expect(() => edited(text, edit, forms.parse)).toThrow(message)
  })
})

describe('a list with a trailing separator', async () => {
  const { default: lists } = await buildLanguage({
    'lists.b': `
      List : "[" words=Word ("," words=Word)* [","] "]"               :: Plain
           | "(" [words=Word ("," words=Word)*] ["," "..."] ")" :: Open
           | "<" [words=Word ("," words=Word)* [","]] ">" :: Angled ;
      Word : IDENTIFIER :: Name ;`,
  })
  const word = () => lists.parse('x', { start: 'Word' })
  const lines = '[\n  a, // one\n  b, // two\n]'

  test.each([
    [lines, (at) => remove(at('b')), '[\n  a, // one\n  // two\n]'],
    [lines, (at) => insertAfter(at('b'), word()), '[\n  a, // one\n  b, // two\n  x,\n]'],
    ['<a>', (at) => remove(at('a')), '<>'],
    ['<a,>', (at) => remove(at('a')), '<>'],
    ['[a, b,]', (at) => remove(at('a')), '[b,]'],
    ['[a,]', (at) => insertBefore(at('a'), word()), '[x, a,]'],
    ['(a, b, ...)', (at) => remove(at('b')), '(a, ...)'],
    ['(a, b, ...)', (at) => insertAfter(at('b'), word()), '(a, b, x, ...)'],
  ])('%j %#', (text, edit, expected) => {
    expect(edited(text, edit, lists.parse)).toBe(expected)
  })

  test('keeps the separator that opens what follows', () => {
    expect(() => edited('(a, ...)', (at) => remove(at('a')), lists.parse)).toThrow('needs at least one item')
  })
})

test('puts no space into a template string', async () => {
  const { default: templates } = await buildLanguage({
    'templates.b': `
      TOKEN : { <OPEN: "'"> : push(INSIDE) }
      <INSIDE> TOKEN : { <CLOSE: "'"> : pop | <TEXT: (~["'"])+> }
      Template : OPEN TEXT CLOSE ;`,
  })
  const piece = templates.tokenize("'new'")[1]
  const edit = (_, tree) => replace(tree.TEXT, piece, tree)
  expect(edited("'old'", edit, templates.parse)).toBe("'new'")
})

test('mends a recovered tree', () => {
  const { tree } = recover('a = ; b = 2; ) c = 3;')
  replace(tree.items[0].value, expression('1'))
  remove(tree.items[1])
  expect(tree.print()).toBe('a = 1; ) c = 3;')
  walk(tree, { token: (token, parent) => token.skipped && remove(token, parent) })
  expectSound(tree)
})

test('edits the statements of an SQL script', async () => {
  const sql = (await loadModel('sql/sqlite')).default
  const commit = () => sql.parse('COMMIT', { start: 'Statement' })
  const script = 'SELECT 1; -- first\nSELECT 2;\n'
  expect(edited(script, (_, tree) => remove(tree.statements[0]), sql.parse)).toBe('-- first\nSELECT 2;\n')
  expect(edited(script, (_, tree) => insertAfter(tree.statements[1], commit()), sql.parse)).toBe(`${script}COMMIT;\n`)
  expect(edited('SELECT 1', (_, tree) => insertAfter(tree.statements[0], commit()), sql.parse)).toBe('SELECT 1; COMMIT')
})

test('any edits keep the comments, and leave a text that gives the edited tree', () => {
  const words = 'print a , [ 1 , b , 3 ] , 4 ; { c = [ 5 ] ; return d ; } each e ; 6 ; end return [ f , 7 ] ;'.split(
    ' ',
  )
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n', ' /*#*/ ', '/*#\n*/', ' //#\n', '\n//#\n\n')
  const step = fc.tuple(fc.constantFrom(replace, remove, insertBefore, insertAfter), fc.nat(), fc.nat(), fc.boolean())
  const gaps = fc.array(gap, { minLength: words.length, maxLength: words.length })
  const property = fc.property(gaps, fc.array(step, { maxLength: 8 }), (gaps, steps) => {
    const spaced = words.map((word, at) => word + (gaps[at].replace('#', `#${at}#`) || (/\w\w/.test(word) ? ' ' : '')))
    const tree = parse(spaced.join(''))
    for (const [edit, first, second, isCopy] of steps) {
      const nodes = []
      walk(tree, (node) => nodes.push(node))
      const [target, other] = [nodes[first % nodes.length], nodes[second % nodes.length]]
      const inside = edit === replace || edit === remove ? target.text : ''
      const before = tree.print()
      try {
        if (edit === remove) remove(target)
        else edit(target, isCopy ? clone(other) : other)
      } catch (thrown) {
        expect(thrown.message).toMatch(/^\w+\(\): /)
        expect(tree.print()).toBe(before)
      }
      expectSound(tree)
      for (const comment of before.match(/#\d+#/g) ?? [])
        if (!inside.includes(comment)) expect(tree.print()).toContain(comment)
    }
  })
  fc.assert(property, { seed: 7, numRuns: 400 })
})
