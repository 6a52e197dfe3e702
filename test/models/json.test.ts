import fc from 'fast-check'
import JSON5 from 'json5'
import { describe, expect, test, vi } from 'vitest'
import { accepts, compose, loadModel } from './families.js'

const [json, jsonc, json5] = await Promise.all(['json', 'jsonc', 'json5'].map((name) => loadModel(`json/${name}`)))
const valueOf = (language, text) => language.default.parse(text).value()
const seeded = { seed: 6, numRuns: 500 }

// The json5 package warns of a raw U+2028 in a string.
vi.spyOn(console, 'warn').mockImplementation(() => {})

/** Gives whether the text was valid. */
function expectAgreement(language, reference, text) {
  let wanted
  try {
    wanted = reference.parse(text)
  } catch {
    expect(accepts(language, text), text).toBe(false)
    return false
  }
  expect(valueOf(language, text), text).toStrictEqual(wanted)
  return true
}

const soup = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((chosen) => chosen.join(''))
const insideString = soup([...'\\\\\\"\'a/bnvx019 \t\n\r\0\u2028é😀', '\\u00e9', '\\ud83d', '\\u12', '\\x41', '\\0'])
const nearlyJson = fc.oneof(
  soup([...'-+0019.eExXa', 'Infinity', 'NaN']),
  insideString.map((text) => `"${text}"`),
  insideString.map((text) => `'${text}'`),
  soup([...'a$_1é\u0301\u200c𠮷-', 'null', 'NaN', '\\u0061', '\\u0031', '\\u0020', '\\u00e9']).map(
    (key) => `{${key}:1}`,
  ),
  soup([...'1,,[] \n\v\u00a0\u2028*/', '//', '/*', '*/', '{}', 'true']).map((text) => `[${text}]`),
)

describe.each([
  ['json', json, JSON],
  ['json5', json5, JSON5],
])('%s', (_, language, reference) => {
  test('value() agrees with the reference on what the reference writes', () => {
    const anyText = fc.jsonValue({ stringUnit: 'binary' })
    fc.assert(
      fc.property(anyText, fc.nat(3), (value, indent) =>
        expectAgreement(language, reference, reference.stringify(value, null, indent)),
      ),
      seeded,
    )
  })

  test('accepts, rejects and decodes as the reference does', () => {
    const texts = fc.sample(nearlyJson, { ...seeded, numRuns: 8000 })
    const valid = texts.filter((text) => expectAgreement(language, reference, text))
    expect(valid.length).toBeGreaterThan(500)
    expect(valid.length).toBeLessThan(texts.length - 500)
  })

  test.each(['-0', '1e400', '{"a":1,"b":2,"a":3}', '{"2":0,"1":0,"toString":0}', '"\\ud800"'])('%s', (text) => {
    expect(valueOf(language, text)).toStrictEqual(reference.parse(text))
    expect(JSON.stringify(valueOf(language, text))).toBe(JSON.stringify(reference.parse(text)))
  })

  test.each(['"__proto__"', '"__pr\\u006fto__"'])('the key %s is an ordinary property', (key) => {
    const text = `{${key}: {"admin": true}}`
    const value = valueOf(language, text)
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.getOwnPropertyDescriptors(value)).toEqual(Object.getOwnPropertyDescriptors(reference.parse(text)))
    expect(Object.keys(value)).toEqual(['__proto__'])
  })

  test('value() takes a thousand levels', () => {
    const text = '[{"a":'.repeat(500) + '1' + '}]'.repeat(500)
    expect(JSON.stringify(valueOf(language, text))).toBe(text)
  })
})

test('a bare __proto__ key is an ordinary property', () => {
  expect(Object.entries(valueOf(json5, '{__proto__: null}'))).toEqual([['__proto__', null]])
})

test('any value in the tree has value()', () => {
  const [, second] = json.default.parse('{"a": 1, "b": [true, null]}').members
  expect([second.key.text, second.value.value()]).toEqual(['"b"', [true, null]])
})

/** For each layer, a text that needs it and no other. */
const features = {
  comments: '/* a */ [1] // b',
  'trailing-commas': '{"a": [1,],}',
  'bare-keys': '{a: 1, null: 2, NaN: 3}',
  'single-quotes': `{'a': 'it\\'s "so"'}`,
  'js-strings': '"\\x41\\0\\\n\\q"',
  'hex-numbers': '-0xFF',
  'plus-sign': '+1',
  'bare-decimal-point': '[.5, 5.]',
  'non-finite': '[-Infinity, NaN]',
  'unicode-space': '[\u00a01\v]',
}
const layers = Object.keys(features)
const featuresOf = (language) => layers.filter((layer) => accepts(language, features[layer]))

test('each equation has its features and no others', () => {
  expect([json, jsonc, json5].map(featuresOf)).toEqual([[], ['comments', 'trailing-commas'], layers])
})

const subsets = [...layers.map((layer) => [layer]), ...fc.sample(fc.shuffledSubarray(layers), { seed: 6, numRuns: 8 })]

test.each(subsets.map((subset) => [subset]))('the layers %j give just their features', async (subset) => {
  const language = await compose('json', ['json.equation', ...subset])
  expect(featuresOf(language).sort()).toEqual(subset.toSorted())
  for (const layer of subset) expect(valueOf(language, features[layer])).toStrictEqual(JSON5.parse(features[layer]))
})

test('features combine in the opposite order too', async () => {
  const language = await compose('json', ['core', ...layers.toReversed(), 'value'])
  const text = "{Infinity: +Infinity, b: +0x1f, c: '\\x41\\0', d: +.5, // e\u2028}"
  expect(valueOf(language, text)).toStrictEqual(JSON5.parse(text))
})

test('value() follows a key that has been changed', () => {
  const [object, other] = ['{"a": 1, "b": 2}', '{"c": 3}'].map((text) => json.default.parse(text))
  const [first, second] = object.members
  first.key = other.members.items[0].key
  Object.defineProperty(second.key, 'text', { value: '"d"' })
  expect(object.value()).toEqual({ c: 1, d: 2 })
})
