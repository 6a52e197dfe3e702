/** What a user's code threw, with its own stack frames and none of Node's or ours. `ownUrl` is of a file in dist/. */
export function describeThrown(thrown: unknown, ownUrl?: string): string {
  if (!(thrown instanceof Error)) return String(thrown)
  const dist = ownUrl ? new URL('.', ownUrl).pathname : 'aheadjs/launcher'
  const foreign = [dist, decodeURIComponent(dist), 'aheadjs/launcher', 'node:', '/commander/', '<anonymous>)', 'stdin']
  const frames = (thrown.stack ?? '').match(/^ +at .*$/gm) ?? []
  return [String(thrown), ...frames.filter((frame) => !foreign.some((part) => frame.includes(part)))].join('\n')
}
