import { createRequire } from 'node:module';
import type Mustache from 'mustache';
import { EngineError, unsupported } from '../errors.js';

export const MAX_SECTION_DEPTH = 100;

export type TemplateNode =
  | { kind: 'text'; text: string }
  | { kind: 'value'; name: string; escaped: boolean }
  | { kind: 'section'; name: string; inverted: boolean; children: TemplateNode[] }
  | { kind: 'toJson'; name: string }
  | { kind: 'join'; name: string; delimiter: string }
  | { kind: 'url'; children: TemplateNode[] };

const JOIN = /^join(?: delimiter='(.*)')?$/i;

const requireLazily = createRequire(import.meta.url);

export function mustacheError(reason: string): EngineError {
  return new EngineError(500, 'mustache_exception', reason);
}

/** The package's complaint, in the words of the server's own mustache library. */
function syntaxError(message: string, source: string): EngineError {
  const offset = Number(/ at (\d+)$/.exec(message)?.[1] ?? source.length);
  const line = source.slice(0, offset).split('\n').length;
  const place = `query-template:${line}`;
  const section = /section "(.*)"/.exec(message)?.[1];
  if (section === undefined) return mustacheError(`Improperly closed variable in ${place}`);
  if (message.startsWith('Unclosed') && offset >= source.length)
    return mustacheError(`Failed to close '${section}' tag at line ${line}`);
  const closed = /\/\s*([^}]*?)\s*\}/.exec(source.slice(offset))?.[1];
  return mustacheError(
    `Mismatched start/end tags: ${message.startsWith('Unclosed') ? section : null} != ${closed} in ${place}`,
  );
}

function soleIdentifier(functionName: string, children: TemplateNode[]): string {
  const [only] = children;
  if (children.length === 1 && only.kind === 'text') return only.text.trim();
  if (children.length === 1 && only.kind === 'value')
    throw unsupported(`a variable within the function [${functionName}]`);
  throw mustacheError(`Mustache function [${functionName}] must contain one and only one identifier`);
}

function sectionNode(name: string, children: TemplateNode[]): TemplateNode {
  const lowerName = name.toLowerCase();
  if (lowerName === 'tojson') return { kind: 'toJson', name: soleIdentifier('toJson', children) };
  if (lowerName === 'url') return { kind: 'url', children };
  const join = JOIN.exec(name);
  if (join) return { kind: 'join', name: soleIdentifier('join', children), delimiter: join[1] ?? ',' };
  return { kind: 'section', name, inverted: false, children };
}

function toNodes(spans: Mustache.TemplateSpans, depth: number): TemplateNode[] {
  if (depth > MAX_SECTION_DEPTH) throw mustacheError(`Sections are nested more than [${MAX_SECTION_DEPTH}] deep`);
  return spans.flatMap(([type, name, , , inner]): TemplateNode[] => {
    const children = (): TemplateNode[] => toNodes(inner as Mustache.TemplateSpans, depth + 1);
    if (type === 'text') return [{ kind: 'text', text: name }];
    if (type === 'name' || type === '&') return [{ kind: 'value', name, escaped: type === 'name' }];
    if (type === '#') return [sectionNode(name, children())];
    if (type === '^') return [{ kind: 'section', name, inverted: true, children: children() }];
    if (type === '>') throw unsupported('mustache partials');
    return [];
  });
}

export function parseTemplate(source: string): TemplateNode[] {
  if (!source.includes('{{')) return [{ kind: 'text', text: source }];
  const { Writer } = requireLazily('mustache') as typeof Mustache;
  let spans: Mustache.TemplateSpans;
  try {
    // A writer of its own, since the shared one keeps every template for ever.
    spans = new Writer().parse(source) as Mustache.TemplateSpans;
  } catch (error) {
    throw syntaxError((error as Error).message, source);
  }
  return toNodes(spans, 0);
}
