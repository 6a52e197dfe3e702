/** Three significant digits. */
export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`
  const rule = header.map((_, column) => (column ? '--:' : '---'))
  console.log(['', `### ${title}`, '', line(header), line(rule), ...rows.map(line)].join('\n'))
}

export const atLeast = (measure, value, bar, unit) => ({ measure, value, bar: `≥ ${bar}`, unit, margin: value / bar })
export const atMost = (measure, value, bar, unit) => ({ measure, value, bar: `≤ ${bar}`, unit, margin: bar / value })

/** A margin above 1 meets its bar, whichever way the bar points. */
export function printBars(bars) {
  const rows = bars.map(({ measure, value, bar, unit, margin }) => [
    measure,
    figure(value) + unit,
    bar + unit,
    margin.toFixed(2),
    margin >= 1 ? 'yes' : '**no**',
  ])
  printTable('Against the bars', ['Measure', 'Result', 'Bar', 'Margin', 'Met'], rows)
}
