import { CstParser } from 'chevrotain'
import { createParse } from './chevrotain.mjs'

export const parse = createParse(CstParser)
