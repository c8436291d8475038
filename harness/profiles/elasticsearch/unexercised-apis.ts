import { PageError } from '../../errors.js';
import type { ExtractedPage, Step } from '../../scenarios/scenario.js';
import { ApiSpec } from './api-spec.js';

const REQUEST =
  /^\s*(?:curl .*?-X ?)?(GET|HEAD|POST|PUT|DELETE|PATCH)\s+["']?(?:https?:\/\/[^/\s]+|localhost[^/\s]*)?\/?([^\s?"']*)/;
const YAML_KEY = /(?:^|[\s{])([a-z_][\w.]*):/g;

function ownLines(step: Step): string[] {
  if (step.kind === 'requests') return step.snippet.lines.map(({ text }) => text);
  return 'lines' in step && !step.kind.endsWith('response') ? step.lines.map(({ text }) => text) : [];
}

interface Template {
  name: string;
  expected: string[];
}

/** How many of the template's segments are fixed, or -1 if the request does not fit. The router prefers fixed ones. */
function fit({ expected }: Template, segments: readonly string[]): number {
  const fits = (segment: string, at: number): boolean =>
    segment.startsWith('{') ? at > 0 || !/^_(?!all$)/.test(segments[at]) : segment === segments[at];
  return expected.every(fits) ? expected.filter((segment) => !segment.startsWith('{')).length : -1;
}

/** By method and number of segments. */
function templatesOf(spec: ApiSpec): Map<string, Template[]> {
  const templates = new Map<string, Template[]>();
  for (const name of spec.apiNames)
    for (const { template, methods } of spec.get(name, 1).paths) {
      const expected = template.split('/').filter(Boolean);
      for (const shape of methods.map((method) => `${method} ${expected.length}`))
        templates.set(shape, [...(templates.get(shape) ?? []), { name, expected }]);
    }
  return templates;
}

function apisCalledBy(lines: ReadonlySet<string>, spec: ApiSpec): Set<string> {
  const templates = templatesOf(spec);
  const requests = new Set([...lines].flatMap((line) => REQUEST.exec(line)?.slice(1, 3).join(' ') ?? []));
  const called = new Set<string>();
  for (const [method, route] of [...requests].map((request) => request.split(' '))) {
    const segments = route.split('/').filter(Boolean);
    const candidates = templates.get(`${method} ${segments.length}`) ?? [];
    const fits = candidates.map((template) => fit(template, segments));
    const best = Math.max(0, ...fits);
    for (const [at, { name }] of candidates.entries()) if (fits[at] === best) called.add(name);
  }
  return called;
}

/** In a YAML test, the API is the key right below `do`. */
function apisNamedBy(lines: readonly string[]): string[] {
  let indent: number | undefined;
  return lines.flatMap((line, at) => {
    const own = line.search(/\S/);
    if (/^\s*- do:/.test(lines[at - 1] ?? '')) indent = own;
    else if (indent !== undefined && own >= 0 && own < indent) indent = undefined;
    const keys = (): string[] => [...line.matchAll(YAML_KEY)].map(([, key]) => key);
    if (/^\s*- do:/.test(line)) return keys().slice(1, 2);
    return own === indent ? keys().slice(0, 1) : [];
  });
}

/** The described APIs that no request of these scenarios calls. `undefined` without usable descriptions. */
export function unexercisedApis(pages: readonly ExtractedPage[]): string[] | undefined {
  const settings = pages.find((page) => page.settings.apiSpec !== undefined)?.settings;
  if (!settings) return undefined;
  const lines = pages.flatMap(({ scenarios }) => scenarios.flatMap(({ steps }) => steps.flatMap(ownLines)));
  const spec = ApiSpec.of(settings);
  try {
    const called = new Set([...apisCalledBy(new Set(lines), spec), ...apisNamedBy(lines)]);
    return spec.apiNames.filter((name) => !called.has(name)).sort();
  } catch (error) {
    if (error instanceof PageError) return undefined;
    throw error;
  }
}
