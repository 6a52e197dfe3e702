// One language was built by its own package. The other is composed here, from the same layers and one more.
import kalc from '@kalc/language'
import scientific from './scientific.equation'

console.log(`kalc: 1 + 2 * 3 = ${kalc.parse('1 + 2 * 3').value()}`)
console.log(`scientific: 1 + 2 ^ 3 = ${scientific.parse('1 + 2 ^ 3').value()}`)
