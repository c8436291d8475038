import { toJsonText } from '../../reports/json-text.js';
import { printableLines, shorten } from '../../reports/text.js';
import type { Exchange } from '../session/conversation.js';
import type { OpenPage } from './open-page.js';

const MAX_CHARACTERS = 20_000;

export function answerText({ body, text }: Exchange): string {
  return typeof body === 'object' ? toJsonText(body, 2) : text.trimEnd();
}

/** In a fence that no text inside can close. */
function fenced(language: string, text: string): string {
  const fence = '`'.repeat([...text.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length), 2) + 1);
  return `${fence}${language}\n${printableLines(shorten(text, MAX_CHARACTERS))}\n${fence}`;
}

/** The engine's answer to the request at a line, or to the one that the response at that line documents. */
export async function hoverAt(open: OpenPage, line: number): Promise<string | undefined> {
  const [scenario] = open.scenariosAt(line);
  if (!scenario) return undefined;
  const { exchanges = [], status, reason } = await open.run(scenario, 'record');
  const byLine = exchanges.toSorted((left, right) => left.line - right.line);
  const exchange = byLine.findLast((own) => own.line <= line) ?? byLine[0];
  if (!exchange || (status !== 'passed' && exchange === byLine.at(-1)))
    return fenced('text', `${status}: ${reason ?? 'no request was sent'}`);
  const { request, warnings, body } = exchange;
  const head = [
    `${request.method} ${request.path}  →  ${exchange.status}`,
    ...warnings.map((text) => `Warning: ${text}`),
  ];
  return `${fenced('text', head.join('\n'))}\n${fenced(typeof body === 'object' ? 'json' : 'text', answerText(exchange))}`;
}
