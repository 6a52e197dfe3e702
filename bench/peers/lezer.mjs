import { parser } from './json.grammar'

const strict = parser.configure({ strict: true })

export const parse = (text) => strict.parse(text)
