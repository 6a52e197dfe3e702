// A stored draft may name SQLite's layers by their paths from before they moved.
import table from '../../../packages/models/sql/moved-layers.json?raw'
import type { Draft } from './drafts.js'

const SQL = 'aheadjs/models/sql/'
const moves = new Map<string, string>(Object.entries(JSON.parse(table)))

/** For the composer, which follows it in a `%needs`. */
export const movesFile: Readonly<Record<string, string>> = { [`/${SQL}moved-layers.json`]: table }

function currentPath(path: string): string {
  return path.replace(new RegExp(`(?<=^/?${SQL})[^/]+`), (name) => moves.get(name) ?? name)
}

/** A moved file is one folder deeper, and its paths to layers that stayed must allow for that. */
function relinked(text: string): string {
  return text.replace(/(?<=["'])\.\.\/([^/"']+)/g, (route, name) => (moves.has(name) ? route : `../${route}`))
}

export function withMoves(draft: Draft): Draft {
  const edits = Object.entries(draft.edits).map(([path, text]) =>
    currentPath(path) === path ? [path, text] : [currentPath(path), relinked(text)],
  )
  return {
    ...draft,
    ticked: draft.ticked.map(currentPath),
    edits: Object.fromEntries(edits),
    openFile: currentPath(draft.openFile),
  }
}
