export { type BuildDefinition, type Target, type TargetContext, defineBuild } from './build/definition.js'
export { standardTargets } from './standard/targets.js'
