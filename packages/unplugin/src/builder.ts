// What scripts/ready.mjs builds the ready languages with. The package does not export it.
export { renderDiagnostic } from '@aheadjs/core'
export { createBuilder } from './internal.js'
