import type { Diagnostic } from '@codemirror/lint'
import type { Text } from '@codemirror/state'
import type { EditorError } from './language-module.js'

export function markersFor(doc: Text, errors: readonly EditorError[]): Diagnostic[] {
  return errors.map(({ message, offset, found }) => ({
    severity: 'error',
    from: offset,
    // An unfinished comment or string may run to the end of the document.
    to: Math.min(offset + (found?.length ?? 0), doc.lineAt(offset).to),
    message: withoutPlace(message),
  }))
}

/** The editor shows the place, so the position before the message and the code frame after it are left out. */
function withoutPlace(message: string): string {
  return message.replace(/^\d+:\d+: /, '').replace(/\n\d+ \| [^\n]*\n[ \t]*\^$/, '')
}
