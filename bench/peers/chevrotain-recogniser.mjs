import { EmbeddedActionsParser } from 'chevrotain'
import { createParse } from './chevrotain.mjs'

export const parse = createParse(EmbeddedActionsParser)
