import type { Grammar } from '../compose/grammar.js'
import type { Diagnostic } from '../text/diagnostic.js'
import { badMerges } from './bad-merges.js'
import { badPatterns } from './bad-patterns.js'
import { badSuperclasses } from './bad-superclasses.js'
import { emptyLoops } from './empty-loops.js'
import { idleNames } from './idle-names.js'
import { javaCode } from './java-code.js'
import { misusedContext } from './misused-context.js'
import { misusedSingle } from './misused-single.js'
import { noBaseCase } from './no-base-case.js'
import { takenNames } from './taken-names.js'
import { tooManyTokens } from './too-many-tokens.js'
import { undefinedSymbols } from './undefined-symbols.js'
import { unknownParts } from './unknown-parts.js'
import { unmetRequires } from './unmet-requires.js'

const checks = [
  unmetRequires,
  undefinedSymbols,
  badPatterns,
  misusedContext,
  misusedSingle,
  badMerges,
  tooManyTokens,
  takenNames,
  badSuperclasses,
  unknownParts,
  idleNames,
  emptyLoops,
  noBaseCase,
  javaCode,
]

/** A grammar with no error here can be analysed. */
export function checkGrammar(grammar: Grammar): Diagnostic[] {
  return checks.flatMap((check) => check(grammar))
}
