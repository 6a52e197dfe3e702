// The numbers and marks on which the generator and the kernel agree.
export * from './search/program.js'
export type { Mark } from './tree/layout.js'
export { EOF, INVALID, OTHER } from './tree/token.js'
