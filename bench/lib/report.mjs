/** Three significant digits. */
export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))

export function printTable(title, header, rows) {
  if (!rows.length) return
  const line = (cells) => `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`
  const rule = header.map((_, column) => (column ? '--:' : '---'))
  console.log(['', `### ${title}`, '', line(header), line(rule), ...rows.map(line)].join('\n'))
}

/** Says what is not measured for want of an option. It has no results. */
export function leaveOut(title, option) {
  console.log(`\nLeft out, since it needs ${option}: ${title}.`)
  return []
}

export const atLeast = (measure, value, target, unit) => ({
  measure,
  value,
  target: `≥ ${target}`,
  unit,
  margin: value / target,
})
export const atMost = (measure, value, target, unit) => ({
  measure,
  value,
  target: `≤ ${target}`,
  unit,
  margin: target / value,
})

/** Stands in for a target's result where the run gave none. */
export const missed = (target, why) => ({ ...target, why, margin: 0 })

/** A margin above 1 meets its target, whichever way the target points. */
export function printTargets(targets) {
  const rows = targets.map(({ measure, value, target, unit, margin, why }) => [
    measure,
    why ?? figure(value) + unit,
    target + unit,
    margin >= 1 ? 'yes' : '**no**',
  ])
  printTable('Summary', ['Measure', 'Result', 'Target', 'Met'], rows)
}
