// What the user has made of each family. It outlives a reload, where the browser allows storage.
import type { Family } from './families.js'
import { withMoves } from './moves.js'

export interface Draft {
  ticked: string[]
  input: string
  /** The files that differ from the family's, by path. */
  edits: Record<string, string>
  openFile: string
}

const PREFIX = 'aheadjs-workbench:'
const unsaved = new Map<string, string>()

export function recall(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined
  } catch {
    return undefined
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + key, value)
    unsaved.delete(key)
  } catch {
    unsaved.set(key, value)
  }
}

export function loadDraft(family: Family): Draft {
  const ticked = [...family.presets.get(family.firstPreset)!]
  const openFile = Object.keys(family.files).find((path) => path.startsWith(`/${ticked[0]}/`))!
  const fresh = { ticked, input: family.sample, edits: {}, openFile }
  try {
    const draft = withMoves({ ...fresh, ...JSON.parse(recall(family.id) ?? '{}') })
    return Object.hasOwn(family.files, draft.openFile) ? draft : { ...draft, openFile }
  } catch {
    return fresh
  }
}

export function saveDraft(family: Family, draft: Draft): void {
  remember(family.id, JSON.stringify(draft))
}
