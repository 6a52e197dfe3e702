import {
  type Name,
  type SourceFile,
  type Span,
  type Statement,
  isEquationPath,
  isExamplesPath,
  readExamples,
  textOf,
} from '@aheadjs/core'
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver'
import { operandsOf } from '../names/operands.js'
import type { Snapshot } from '../snapshot.js'

export async function outline(snapshot: Snapshot, file: SourceFile): Promise<DocumentSymbol[]> {
  function symbol(
    name: Name | undefined,
    kind: SymbolKind,
    whole?: Span,
    more?: Partial<DocumentSymbol>,
  ): DocumentSymbol[] {
    if (name?.span.file !== file || !textOf(name.span).trim()) return []
    const { span } = name
    const range = {
      file,
      start: Math.min(span.start, whole?.start ?? span.start),
      end: Math.max(span.end, whole?.end ?? 0),
    }
    return [
      {
        name: name.text,
        kind,
        range: snapshot.documents.rangeOf(range),
        selectionRange: snapshot.documents.rangeOf(span),
        ...more,
      },
    ]
  }

  function symbolsOf(statement: Statement): DocumentSymbol[] {
    switch (statement.kind) {
      case 'rule': {
        const { name, alternatives } = statement
        const named = alternatives.filter((each) => each.name?.span.start !== name.span.start)
        const children = named.flatMap((each) => symbol(each.name, SymbolKind.Class, each.span))
        return symbol(
          name,
          SymbolKind.Interface,
          { ...name.span, end: Math.max(...alternatives.map(({ span }) => span.end)) },
          { children },
        )
      }
      case 'abstract':
      case 'superclass':
        return symbol(statement.name, SymbolKind.Interface, undefined, { detail: '%abstract' })
      case 'extend':
        return symbol(statement.target, SymbolKind.Class, statement.span, { detail: '%extend' })
      case 'narrow':
        return symbol(statement.target, SymbolKind.Class, statement.target.span, {
          detail: `%narrow ${statement.verb}`,
        })
      case 'layout':
        return symbol(statement.classes[0], SymbolKind.Class, statement.classes[0].span, { detail: '%layout' })
      case 'embed':
        return symbol(statement.name, SymbolKind.Module, statement.operand.span, { detail: statement.operand.text })
      case 'token':
        return symbol(statement.token.name, SymbolKind.Constant, statement.token.span)
      default:
        return []
    }
  }

  if (isEquationPath(file.path)) return operandsOf(file).flatMap((operand) => symbol(operand, SymbolKind.Module))
  if (isExamplesPath(file.path))
    return readExamples(file).examples.flatMap(({ title, expected, layout }) =>
      symbol(
        title,
        SymbolKind.String,
        (layout && layout.span.end > (expected?.span.end ?? 0) ? layout : expected)?.span,
      ),
    )
  const [language] = await snapshot.holding(file.path)
  return (language?.layers ?? [])
    .flatMap(({ grammars }) => grammars.flatMap(({ statements }) => statements))
    .flatMap(symbolsOf)
    .sort((a, b) => a.range.start.line - b.range.start.line)
}
