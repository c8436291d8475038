import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { VERSION } from '../package-version.js';
import { Checker } from './checker.js';
import { completionsAt } from './completion.js';
import type { PageBuffer } from './open-page.js';
import type { Fix } from './use-value.js';

const INITIALIZED: InitializeResult = {
  serverInfo: { name: 'docproof', version: VERSION },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    completionProvider: { triggerCharacters: ['[', ':', ','] },
  },
};
const WATCHED = '**/*.{yaml,yml,console,json,adoc,asciidoc,md,mdx,txt}';
const NEW_PAGE_NAMES: Record<string, string> = {
  asciidoc: 'untitled.adoc',
  markdown: 'untitled.md',
  mdx: 'untitled.mdx',
};

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Serves one editor until it leaves. Gives the function that ends the threads. */
export function serveEditor(connection: Connection, cwd: string): () => void {
  const documents = new TextDocuments(TextDocument);
  let folders = [cwd];
  let client: InitializeParams['capabilities'] = {};

  function bufferOf(uri: string): PageBuffer | undefined {
    const document = documents.get(uri);
    const newName = uri.startsWith('untitled:') ? NEW_PAGE_NAMES[document?.languageId ?? ''] : undefined;
    const path = newName ? join(folders[0], newName) : pathOf(uri);
    if (!document || !path) return undefined;
    const open = documents.all().filter((other) => other !== document && pathOf(other.uri));
    const others = Object.fromEntries(open.map((other) => [fileURLToPath(other.uri), other.getText()]));
    return { path, text: document.getText().replace(/^\uFEFF/, ''), others, folders };
  }

  const checker = new Checker({
    bufferOf,
    publish: (uri, diagnostics) =>
      void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics }),
  });
  // A saved config, fixture or include can change any page.
  const checkAll = (): void => documents.keys().forEach((uri) => checker.changed(uri));

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const named = (workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])).flatMap(({ uri }) => pathOf(uri) ?? []);
    [client, folders] = [capabilities, named.length > 0 ? named : folders];
    return INITIALIZED;
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
      .catch(() => undefined);
  });
  connection.onDidChangeWatchedFiles(checkAll);
  documents.onDidSave(checkAll);
  documents.onDidChangeContent(({ document }) => checker.changed(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    checker.changed(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onHover(async ({ textDocument, position }) => {
    const value = await checker.ask('hover', textDocument.uri, position.line + 1);
    return typeof value === 'string' ? { contents: { kind: 'markdown', value } } : null;
  });
  connection.onCompletion(({ textDocument, position }) => {
    const buffer = bufferOf(textDocument.uri);
    return buffer ? completionsAt(buffer, position).catch(() => []) : [];
  });
  connection.onCodeAction(async ({ textDocument: { uri }, range, context }) => {
    const version = documents.get(uri)?.version;
    const fixes = ((await checker.ask('fixes', uri, range.start.line + 1)) ?? []) as Fix[];
    // An edit for an older text would land in the wrong place.
    if (version !== documents.get(uri)?.version) return [];
    return fixes.flatMap((fix): CodeAction[] => {
      const action = {
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: context.diagnostics.filter(({ source }) => source === 'docproof'),
      };
      if ('edits' in fix) return [{ ...action, edit: { changes: { [uri]: fix.edits } } }];
      return client.textDocument?.codeAction?.disabledSupport ? [{ ...action, disabled: { reason: fix.refusal } }] : [];
    });
  });
  connection.onShutdown(() => checker.close());

  documents.listen(connection);
  connection.listen();
  return () => checker.close();
}
