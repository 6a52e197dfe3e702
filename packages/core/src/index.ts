export { type Host, memoryHost } from './host.js'
export { renderDiagnostic } from './text/render.js'
