import adder, { ParseError } from '../equations/adder.equation'
import mycalc from '../equations/mycalc.equation'

console.log(`The tree of 2 3 +\n${mycalc.parse('2 3 +').dump()}`)

try {
  adder.parse('1 3 -')
} catch (error) {
  if (!(error instanceof ParseError)) throw error
  console.log(`\nadder has no minus layer:\n${error.message}\n`)
}

for (const [language, input] of [
  [adder, '1 3 +'],
  [mycalc, '1 3 +'],
  [mycalc, '1 3 -'],
] as const)
  console.log(`${language.name}> ${input} = ${language.parse(input).value()}`)
