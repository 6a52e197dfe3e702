// What the other packages of this project use. The public part is index.ts.
export * from './composer/composer.js'
export { guestOperands } from './composer/guest-operands.js'
export * from './compose/names.js'
export type * from './declare/project.js'
export type { Dependencies } from './files/files.js'
export type { Layer } from './load/language.js'
export type * from './refine/modules.js'
export { type Host, memoryHost } from './files/host.js'
export { overlay } from './files/overlay.js'
export { decode } from './text/decode.js'
export * from './text/diagnostic.js'
export * from './text/render.js'
export * from './text/source.js'
export { didYouMean } from './text/suggest.js'
export * from './analyse/class-model.js'
export type * from './compose/grammar.js'
export type * from './read/syntax.js'
export { composeEquationFiles } from './equation/compose-files.js'
export { type Operand, quoteOperand, readEquation } from './equation/read-equation.js'
export { readEquations } from './equation/read-equations.js'
export {
  hashOf,
  isBaliPath,
  isEquationPath,
  isExamplesPath,
  isForeignPath,
  isGrammarPath,
  isInstalled,
  isLanguagePath,
  isRelative,
  languageExtensions,
  specifierFrom,
} from './files/paths.js'
export { scanRefinement } from './refine/scan.js'
export { isLayerSpecifier } from './refine/refinement.js'
export { isRefinementId } from './refine/wire.js'
export { generatedMarker, ignorePatterns, isGeneratedPath } from './declare/generated.js'
export { alwaysBefore, isMerePart } from './declare/layer-view.js'
export { describeClasses } from './compile/compile-grammar.js'
export { classPartsOf } from './compose/class-parts.js'
export { emitModule } from './emit/module.js'
export { findOperand } from './equation/find-operand.js'
export { Files, Sources, ancestorsOf, isFailure as isUnreadable } from './files/files.js'
export { type Finding, inspect } from './inspect/inspect.js'
export { type LoadedLanguage, type LoadedLayer, guestsOf, loadFolder, loadLanguage } from './load/language.js'
export { printGrammar, printRule, printSuperclass } from './print/print-grammar.js'
export type { Refinement } from './refine/refinement.js'
export { type Example, escapeExampleLine, layoutLines, readExamples } from './read/read-examples.js'
export { isExamplesOf, loadExamples } from './load/examples.js'
export { filesOfPackage, surveyProject } from './declare/survey.js'
export { symbolsOf } from './read/expansions.js'
export { statementsOf } from './compose/statements.js'
export { RecentMap, onceEach } from './support/recent-map.js'
export { createQuickCheck } from './composer/check-quickly.js'
export { isIdentifier } from './emit/code.js'
export { namesInExamples, namesInGrammar } from './names/in-grammar.js'
export { namesInScript, usesName } from './names/in-script.js'
export type { Occurrence } from './names/occurrence.js'
export { printDeclarations, quote } from './print/print-tokens.js'
export { DIRECTIVES, readGrammar } from './read/read-grammar.js'
export { Scanner, SyntaxFault } from './read/scanner.js'
export { LAYOUT_SIDES, LAYOUT_VERBS, isGap } from './read/read-layout.js'
export { DECLARING_WORDS } from './read/read-names.js'
export { NARROWING_CONDITIONS, NARROWING_VERBS } from './read/read-narrowing.js'
export { nameOfPart, partNamesIn, productionsNamed } from './compose/parts.js'
export { parseScript } from './refine/syntax.js'
export { classOf } from './analyse/classes.js'
export { builtInPatterns } from './compose/built-in-tokens.js'
