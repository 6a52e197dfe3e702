import { recall, remember } from './drafts.js'
import { families } from './families.js'
import { byId, element } from './views/dom.js'
import { setUpTheme } from './views/theme.js'
import { Workbench } from './workbench.js'

setUpTheme()
const workbench = new Workbench()
const first = families.find(({ id }) => id === recall('family')) ?? families[0]

for (const family of families) {
  const onchange = (): void => {
    remember('family', family.id)
    workbench.show(family)
  }
  const radio = element('input', { type: 'radio', name: 'family', checked: family === first, onchange })
  byId('families').append(element('label', {}, radio, family.title))
}
workbench.show(first)
