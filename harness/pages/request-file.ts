import type { SourceLine } from '../files/source-lines.js';
import { REQUEST_LINE, readConsoleLines } from '../snippets/console-lines.js';
import { httpFileSections } from '../snippets/http-file.js';
import { firstStatement } from '../snippets/request-block.js';
import { STATUS_LINE } from '../snippets/response-head.js';
import { TracedText } from '../snippets/traced-text.js';
import { Includer } from './includes.js';
import { Ledger } from './ledger.js';
import { locate } from './markdown/include-syntax.js';
import { intendedMarker } from './markers.js';
import type { Block, BlockText, Page, PageContext, Section } from './page.js';

const MARKER_COMMENT = /^\s*(?:#|\/\/)\s*([A-Z]{4}.*)$/;
const BODY_FILE = /^<@? +([^\s<>]+)$/;
const STANDS_APART = /^(TESTSETUP|TEARDOWN|NOTCONSOLE)/;

function markerIn({ text }: SourceLine): string | undefined {
  const comment = MARKER_COMMENT.exec(text)?.[1];
  return comment && intendedMarker(comment) && comment;
}

/** Each request, and each raw response, with the lines up to the next. */
function messagesOf(lines: readonly SourceLine[]): SourceLine[][] {
  if (firstStatement(lines) === '') return [];
  const { traced, lines: structural } = readConsoleLines(TracedText.fromLines(lines));
  const starts = structural.filter(({ text }) => REQUEST_LINE.test(text) || STATUS_LINE.test(text));
  const startLines = new Set(starts.map(({ start }) => traced.lineAt(start)).slice(1));
  const messages: SourceLine[][] = [[]];
  for (const line of lines) {
    if (startLines.has(line.line)) messages.push([]);
    messages[messages.length - 1].push(line);
  }
  return messages;
}

function blockOf(message: readonly SourceLine[], section: Section | undefined): Block {
  const own = message.filter((line) => !markerIn(line));
  const statement = firstStatement(own);
  const first = own.findIndex(({ text }) => text === statement);
  // A comment that opens above the statement may close on its line.
  const start = own.slice(0, first).some(({ text }) => /^\s*(@|\/\*)/.test(text)) ? 0 : Math.max(0, first);
  return {
    line: own[Math.max(0, first)].line,
    lines: own.slice(start, own.findLastIndex(({ text }) => text !== '') + 1),
    language: STATUS_LINE.test(statement) ? 'console-result' : 'console',
    section,
    markers: message.flatMap((line) => {
      const text = markerIn(line);
      return text ? { ...line, text } : [];
    }),
    leadIn: '',
    hidden: false,
    needsXPack: false,
  };
}

/** The requests of a file are sent in order and share their state, so each goes on with the one before it. */
function chained(blocks: Block[], ledger: Ledger): Page {
  let canContinue = false;
  for (const block of blocks.filter(({ language }) => language === 'console')) {
    const says = (pattern: RegExp): boolean => block.markers.some(({ text }) => pattern.test(text));
    if (says(STANDS_APART)) {
      canContinue &&= says(/^NOTCONSOLE/);
      continue;
    }
    const implied = canContinue && !says(/\bskip:/) ? 'TEST[continued]' : 'CONSOLE';
    block.markers.unshift({ line: block.lines[block.lines.length - 1].line, text: implied });
    canContinue = true;
  }
  ledger.account(ledger.lines);
  return { blocks, closing: '', ledger };
}

/** A file of Kibana's Console, or of the editor plugins that read its syntax. */
export function readConsoleFile(source: SourceLine[]): Page {
  return chained(
    messagesOf(source).map((message) => blockOf(message, undefined)),
    new Ledger(source),
  );
}

/** A file of an editor's HTTP client. */
export function readHttpFile(source: SourceLine[], context: PageContext): Page {
  const ledger = new Ledger(source);
  const includer = new Includer(context, ledger);
  const withBodyFiles = ({ lines }: Block): BlockText =>
    includer.blockText(lines, () =>
      lines.flatMap((line) => {
        const target = BODY_FILE.exec(line.text)?.[1];
        return target ? includer.read(locate(target, context.findings.file), line) : line;
      }),
    );
  const blocks = httpFileSections(source).flatMap(({ title, lines }) =>
    messagesOf(lines)
      .map((message) => blockOf(message, title ? { title, shownTitle: title } : undefined))
      .map((block) => ({ ...block, ...withBodyFiles(block) })),
  );
  return chained(blocks, ledger);
}
