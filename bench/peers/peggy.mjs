export { parse } from './json.peggy'
