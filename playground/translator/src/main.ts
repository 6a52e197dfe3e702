import powers from './powers.kalc'

console.log(powers().join(' '))
