// A page of specs/ as text that can be edited. All are written in one plain form, which is the only one read here.
import { isRecord, toJsonText } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';

const WIDTH = 100;
const EXAMPLE =
  /(\[source,console\]\n----\n.*?\n----\n)((?:\/\/ TEST[^\n]*\n)*)((?:\n(?:\.[A-Z][^\n]*\n)?\[source,console-result\]\n----\n.*?\n----\n(?:\/\/ TEST[^\n]*\n)*)*)/gs;
const RESPONSE = /\n(?:\.([A-Z][^\n]*)\n)?\[source,console-result\]\n----\n(.*?)\n----\n((?:\/\/ TEST[^\n]*\n)*)/gs;

export interface ResponseBlock {
  title?: string;
  text: string;
  markers: string[];
}

/** A request block, with its markers and its responses. */
export interface Example {
  firstLine: number;
  lastLine: number;
  markers: string[];
  responses: ResponseBlock[];
}

const markersIn = (text: string): string[] => text.split('\n').flatMap((line) => (line ? [line.slice(3)] : []));
const markerLines = (markers: readonly string[]): string => markers.map((marker) => `// ${marker}\n`).join('');

/** Gives the page with the changes that `edit` makes to its examples. */
export function editPage(page: string, edit: (examples: Example[]) => void): string {
  const lineAt = (offset: number): number => page.slice(0, offset).split('\n').length;
  const examples = [...page.matchAll(EXAMPLE)].map(({ 1: request, 2: markers, 3: responses, index }) => ({
    firstLine: lineAt(index),
    lastLine: lineAt(index + request.length),
    markers: markersIn(markers),
    responses: [...responses.matchAll(RESPONSE)].map(([, title, text, own]) => ({
      title,
      text,
      markers: markersIn(own),
    })),
  }));
  edit(examples);
  let at = 0;
  return page.replace(EXAMPLE, (_all, request: string) => {
    const { markers, responses } = examples[at++];
    const written = responses.map(
      ({ title, text, markers: own }) =>
        `\n${title ? `.${title}\n` : ''}[source,console-result]\n----\n${text}\n----\n${markerLines(own)}`,
    );
    return request + markerLines(markers) + written.join('');
  });
}

export function modifierOf(markers: readonly string[], name: string): string | undefined {
  return new RegExp(`[[ ]${name}:([^ \\]]+)`).exec(markers.join(' '))?.[1];
}

/** Sets a modifier that is one word, in the example's first marker of such words. */
export function setModifier({ markers }: Example, name: string, value: string): void {
  const old = new RegExp(`(?<=[[ ])${name}:[^ \\]]+`);
  const holder = markers.findIndex((marker) => old.test(marker));
  const plain = markers.findIndex((marker) => /^TEST\[(?!.*(warning:|s\/))/.test(marker));
  if (holder >= 0) markers[holder] = markers[holder].replace(old, `${name}:${value}`);
  else if (plain >= 0) markers[plain] = `${markers[plain].slice(0, -1)} ${name}:${value}]`;
  else markers.push(`TEST[${name}:${value}]`);
}

function onOneLine(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  if (!isRecord(value)) return toJsonText(value);
  const members = Object.entries(value).map(([key, item]) => `${toJsonText(key)}: ${onOneLine(item)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** JSON in which whatever fits on its line stays there. */
export function layOut(value: Value, indent = '', lead = ''): string {
  const line = indent + lead + onOneLine(value);
  if (line.length < WIDTH || typeof value !== 'object' || value === null) return line;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Object.entries(value).map(([key, item]) =>
    layOut(item, `${indent}  `, Array.isArray(value) ? '' : `${toJsonText(key)}: `),
  );
  return `${indent}${lead}${open}\n${members.join(',\n')}\n${indent}${close}`;
}
