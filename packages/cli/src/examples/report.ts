import { layoutLines, printable, renderDiagnostic, renderPlace } from '@aheadjs/core'
import { bold, hasColor, home } from '../terminal.js'
import { diffOf } from './diff.js'
import { nameOf } from './family.js'
import { type Formatting, type Outcome, isParsedAsExpected, isUnfilled, lacksTree } from './judge.js'
import type { Problem } from './runner.js'
import type { Case } from './suite.js'
import { layOutForDiff } from './trees.js'

const MOST_PLACES = 5
const MOST_ERRORS = 3
const MOST_INPUT_LINES = 20

/** `passed` tells where an example passed, if it did anywhere. */
export function describeProblem(problem: Problem, passed: ReadonlyMap<Case, string | undefined>): string {
  const { places } = problem
  const where = field(
    'in',
    places.length > MOST_PLACES ? [...places.slice(0, MOST_PLACES), `and ${places.length - MOST_PLACES} more`] : places,
  )
  if ('errors' in problem) {
    const options = { root: home, color: hasColor(process.stdout) }
    const errors = problem.errors
      .slice(0, MOST_ERRORS)
      .map((error) => renderDiagnostic({ ...error, layer: undefined }, options))
    return [bold('FAIL to build'), ...where, ...errors].join('\n')
  }

  const { example, outcome } = problem
  // A wrong tree comes first, since it may well be why the layout is wrong.
  const formatting = outcome.kind === 'tree' && isParsedAsExpected(outcome, example) ? outcome.formatting : undefined
  return [
    bold(printable(`FAIL ${renderPlace(example.title.span, { root: home })}: ${example.title.text}`)),
    ...where,
    ...field('input', shortened(example.input.split('\n'))),
    ...(formatting ? describeFormatting(formatting, example) : diffField(linesExpected(example), linesOf(outcome))),
    ...explain(problem, formatting, passed.get(example)),
  ].join('\n')
}

function describeFormatting({ text, fault, again }: Formatting, { layout }: Case): string[] {
  const lines = layoutLines(text)
  if (!fault) return diffField(layout!.lines, lines)
  return [
    ...field('fault', `formatting ${fault}`.split('\n')),
    ...(again === undefined ? field('gives', shortened(lines)) : diffField(text.split('\n'), again.split('\n'))),
  ]
}

function shortened(lines: readonly string[]): readonly string[] {
  return lines.length > MOST_INPUT_LINES ? [...lines.slice(0, MOST_INPUT_LINES), '…'] : lines
}

function diffField(expected: readonly string[], actual: readonly string[]): string[] {
  return field('diff', diffOf(expected, actual)).map(colored)
}

function field(name: string, lines: readonly string[]): string[] {
  return lines.map((line, at) => printable(`  ${(at === 0 ? `${name}:` : '').padEnd(7)}${line}`.trimEnd()))
}

function colored(line: string): string {
  const [, lead, change] = /^(.{9})([+-].*)/.exec(line) ?? []
  return change && hasColor(process.stdout) ? `${lead}\x1b[${change[0] === '+' ? 32 : 31}m${change}\x1b[0m` : line
}

function linesExpected({ expected }: Case): string[] {
  if (!expected) return ['any tree']
  if (expected.kind === 'tree') return layOutForDiff(expected.pieces.map(({ text }) => text))
  return [`error ${expected.place?.text ?? 'anywhere'}`, ...(expected.words ? [expected.words] : [])]
}

function linesOf(outcome: Outcome): string[] {
  if (outcome.kind === 'tree') return layOutForDiff(outcome.pieces)
  return [outcome.kind === 'error' ? `error ${outcome.place}` : 'an exception', ...outcome.message.split('\n')]
}

function explain(
  { example, outcome, culprit }: Extract<Problem, { example: Case }>,
  formatting: Formatting | undefined,
  passedIn: string | undefined,
): string[] {
  const canUpdate = formatting ? !formatting.fault : outcome.kind === 'tree' && example.expected?.kind === 'tree'
  if (isUnfilled(example) && !formatting?.fault) {
    const part = lacksTree(example) ? 'tree' : 'layout'
    return field('hint', [
      canUpdate ? `It has no ${part} yet: --update writes it.` : `It must parse before --update can write its ${part}.`,
    ])
  }
  if (culprit) {
    const header = `=== a title %replaces ${JSON.stringify(example.title.text)}`
    return [
      ...field('cause', [`adding ${nameOf(culprit)} breaks it`]),
      ...field(
        'hint',
        formatting?.fault ? [] : [`If that is meant, give that layer an example that starts: ${header}`],
      ),
    ]
  }
  if (isUnfilled(example)) return []
  if (passedIn)
    return field('cause', [
      `${nameOf(example.layer)} may need a layer that is missing here, since it passes in ${passedIn}`,
    ])
  return [
    ...field('cause', [`no other layer breaks it, so look at ${nameOf(example.layer)} itself`]),
    ...field('hint', canUpdate ? [`If the new ${formatting ? 'layout' : 'tree'} is right, --update writes it.`] : []),
  ]
}
