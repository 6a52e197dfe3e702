// The language server: from the protocol's messages to the features.
import { Files, Sources, type Span, isExamplesPath, isLanguagePath, languageExtensions, overlay } from '@aheadjs/core'
import { createNodeHost } from '@aheadjs/unplugin'
import { TextDocument } from 'vscode-languageserver-textdocument'
import * as lsp from 'vscode-languageserver/node'
import { Checker } from './diagnostics/checker.js'
import { Publisher } from './diagnostics/publisher.js'
import { Documents, pathOf } from './documents.js'
import { complete } from './features/complete.js'
import { hover } from './features/hover.js'
import { definitions, references } from './features/navigate.js'
import { outline } from './features/outline.js'
import { quickFixes } from './features/quick-fixes.js'
import { prepareRename, rename } from './features/rename.js'
import { Projects } from './projects.js'
import { Snapshot } from './snapshot.js'

const WATCHED = [...languageExtensions, '.examples', '.ts', '.mts', '.js', '.mjs'].map((extension) =>
  extension.slice(1),
)

/** Scripts are only read: another server answers for them. */
const isOurs = (path: string): boolean => isLanguagePath(path) || isExamplesPath(path)

export function serve(modelPath: readonly string[]): void {
  const connection = lsp.createConnection(process.stdin, process.stdout)
  const open = new lsp.TextDocuments(TextDocument)
  const [disk, sources] = [createNodeHost(), new Sources()]
  const publisher = new Publisher(connection)
  const checker = new Checker(modelPath, (...found) => publisher.publish(...found))
  const log = (thrown: Error): void => connection.console.error(String(thrown.stack ?? thrown))
  let projects = new Projects([])

  /** Each request has its own, since files change on disk whether or not the editor tells. */
  function takeSnapshot(): Snapshot {
    const documents = new Documents(open)
    return new Snapshot(new Files(overlay(disk, documents.texts), sources), documents, projects, modelPath)
  }

  function recheck(path: string | undefined): void {
    if (path && (isOurs(path) || checker.concerns(path))) checker.check(takeSnapshot(), path).catch(log)
  }

  function onDisk(uri: string): void {
    const path = pathOf(uri)
    if (path) projects.forget(path)
    recheck(path)
  }

  /** Answers about a place in a document, or with null for a document that is not ours. */
  async function at<Answer>(
    {
      textDocument,
      position,
      range,
    }: { textDocument: lsp.TextDocumentIdentifier; position?: lsp.Position; range?: lsp.Range },
    answer: (snapshot: Snapshot, cursor: Span) => Promise<Answer>,
  ): Promise<Answer | null> {
    const snapshot = takeSnapshot()
    const path = pathOf(textDocument.uri)
    const file = path && isOurs(path) && (await snapshot.read(path))
    if (!file) return null
    const [start, end] = [range?.start, range?.end].map((each = position) =>
      each ? snapshot.documents.offsetAt(file, each) : 0,
    )
    return answer(snapshot, { file, start, end })
  }

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])
    projects = new Projects(uris.flatMap((uri) => pathOf(uri) ?? []))
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.onInitialized(() => {
        const watchers = [{ globPattern: `**/*.{${WATCHED.join(',')}}` }]
        connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(log)
      })
    return {
      serverInfo: { name: 'ahead' },
      capabilities: {
        textDocumentSync: { openClose: true, save: true, change: lsp.TextDocumentSyncKind.Incremental },
        definitionProvider: true,
        referencesProvider: true,
        renameProvider: capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        hoverProvider: true,
        completionProvider: { triggerCharacters: ['%', '/', '.', '<', '"'] },
        documentSymbolProvider: true,
        codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
      },
    }
  })

  open.onDidChangeContent(({ document }) => recheck(pathOf(document.uri)))
  open.onDidSave(({ document }) => onDisk(document.uri))
  open.onDidClose(({ document }) => recheck(pathOf(document.uri)))
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => onDisk(uri)))

  connection.onDefinition((params) => at(params, definitions))
  connection.onReferences((params) =>
    at(params, (snapshot, cursor) => references(snapshot, cursor, params.context.includeDeclaration)),
  )
  connection.onPrepareRename((params) => at(params, prepareRename))
  connection.onRenameRequest((params) => at(params, (snapshot, cursor) => rename(snapshot, cursor, params.newName)))
  connection.onHover((params) => at(params, hover))
  connection.onCompletion((params) => at(params, complete))
  connection.onDocumentSymbol((params) => at(params, (snapshot, { file }) => outline(snapshot, file)))
  connection.onCodeAction((params) =>
    at(params, (snapshot, selection) =>
      quickFixes(snapshot, selection, publisher.publishedFor(params.textDocument.uri)),
    ),
  )

  open.listen(connection)
  connection.listen()
}
