export type { TraceEvent } from './parse/trace.js'
