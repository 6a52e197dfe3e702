import { defineBuild, standardTargets } from 'aheadjs/configure'

export default defineBuild({
  properties: { 'project.name': 'kalc', equation: 'equations/kalc.equation' },
  targets: { ...standardTargets },
})
