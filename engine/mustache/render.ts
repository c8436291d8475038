import { EngineError, asEngineError } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import { type Json, type JsonObject, isObject } from '../json/value.js';
import { type TemplateNode, mustacheError, parseTemplate } from './parse.js';
import { displayText, javaText, lookUp, sectionItems } from './values.js';

/** Nested sections multiply, so a short template could otherwise run for ever or fill the memory. */
export const MAX_TEMPLATE_STEPS = 1_000_000;
export const MAX_TEMPLATE_OUTPUT = 100 * 1024 * 1024;

export interface MustacheOptions {
  /** How `{{name}}` escapes its value. Search templates and ingest both use `json`, the default. */
  escape?: 'json' | 'url' | 'none';
}

export type MustacheTemplate = (params: JsonObject) => string;

/** Java's `URLEncoder`: the form encoding, in which a space is a plus. */
function formEncode(text: string): string {
  return new URLSearchParams([['', text]]).toString().slice(1);
}

const ESCAPERS = {
  json: (text: string) => JSON.stringify(text).slice(1, -1),
  url: formEncode,
  none: (text: string) => text,
};

class Rendering {
  private steps = 0;
  private written = 0;

  constructor(private readonly escape: (text: string) => string) {}

  all(nodes: readonly TemplateNode[], scopes: readonly Json[]): string {
    if (++this.steps > MAX_TEMPLATE_STEPS)
      throw mustacheError(`The template repeats its sections more than [${MAX_TEMPLATE_STEPS}] times`);
    return nodes.map((node) => this.one(node, scopes)).join('');
  }

  private one(node: TemplateNode, scopes: readonly Json[]): string {
    if (node.kind === 'text') return this.counted(node.text);
    if (node.kind === 'url') return this.counted(formEncode(this.all(node.children, scopes)));
    const value = lookUp(scopes, node.name);
    switch (node.kind) {
      case 'value':
        return this.counted(node.escaped ? this.escape(displayText(value)) : displayText(value));
      case 'toJson':
        return this.counted(Array.isArray(value) || isObject(value) ? stringifyJson(value) : displayText(value));
      case 'join':
        return this.counted(Array.isArray(value) ? value.map(javaText).join(node.delimiter) : displayText(value));
      case 'section': {
        const items = sectionItems(value);
        if (node.inverted) return items.length === 0 ? this.all(node.children, scopes) : '';
        return items.map((item) => this.all(node.children, [...scopes, item])).join('');
      }
    }
  }

  private counted(text: string): string {
    this.written += text.length;
    if (this.written > MAX_TEMPLATE_OUTPUT)
      throw mustacheError(`The template gives more than [${MAX_TEMPLATE_OUTPUT}] characters`);
    return text;
  }
}

function parseOrFail(source: string): TemplateNode[] {
  try {
    return parseTemplate(source);
  } catch (error) {
    const causedBy = asEngineError(error);
    const fields = { script_stack: [], script: source, lang: 'mustache' };
    throw new EngineError(400, 'script_exception', causedBy.reason, { fields, causedBy });
  }
}

/** Checks the syntax at once, and throws the server's error for a bad template. */
export function compileMustache(source: string, options: MustacheOptions = {}): MustacheTemplate {
  const nodes = parseOrFail(source);
  return (params) => new Rendering(ESCAPERS[options.escape ?? 'json']).all(nodes, [params]);
}

export function renderMustache(source: string, params: JsonObject, options?: MustacheOptions): string {
  return compileMustache(source, options)(params);
}
