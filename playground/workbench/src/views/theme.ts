import { recall, remember } from '../drafts.js'
import { byId } from './dom.js'

export function setUpTheme(): void {
  const chooser = byId<HTMLSelectElement>('theme')
  const apply = (): void => void (document.documentElement.dataset.theme = chooser.value)
  chooser.value = recall('theme') ?? chooser.value
  apply()
  chooser.addEventListener('change', () => {
    remember('theme', chooser.value)
    apply()
  })
}
