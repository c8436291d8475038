import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { type JavaMatch, type JavaPattern, compileJavaPattern } from '../regex/java/pattern.js';

type Section = 'user_agent_parsers' | 'os_parsers' | 'device_parsers';
type Rule = { regex: string; regex_flag?: string } & Record<string, string | undefined>;

export interface Product {
  name: string;
  /** Major, minor, patch and build, as far as they are known. */
  version: (string | undefined)[];
}

let rules: Record<Section, Rule[]> | undefined;
const patterns = new WeakMap<Rule, JavaPattern>();

/** The rules of the ua-parser project, which the server ships too. */
function loadRules(): Record<Section, Rule[]> {
  const require = createRequire(import.meta.url);
  const text = readFileSync(require.resolve('uap-core/regexes.yaml'), 'utf8');
  return (require('yaml') as typeof Yaml).parse(text, { schema: 'failsafe' }) as Record<Section, Rule[]>;
}

function firstMatch(section: Section, agent: string): [Rule, JavaMatch] | undefined {
  rules ??= loadRules();
  for (const rule of rules[section]) {
    const pattern = patterns.get(rule) ?? compileJavaPattern(rule.regex, rule.regex_flag);
    patterns.set(rule, pattern);
    const match = pattern.find(agent);
    if (match) return [rule, match];
  }
  return undefined;
}

/** A rule gives each part as a replacement, or else as the group at its place. */
function recognise(section: Section, replacements: string[], agent: string): Product | undefined {
  const [rule, match] = firstMatch(section, agent) ?? [];
  if (!rule || !match) return undefined;
  const group = (index: number): string | undefined =>
    index <= match.groupCount ? match.group(index) || undefined : undefined;
  const [name, ...version] = [0, 1, 2, 3, 4].map(
    (index) => rule[`${replacements[index]}_replacement`] ?? group(index + 1),
  );
  return name === undefined ? undefined : { name: name.replace('$1', () => group(1) ?? '$1'), version };
}

export function recogniseAgent(agent: string): Record<'browser' | 'system' | 'device', Product | undefined> {
  return {
    browser: recognise('user_agent_parsers', ['family', 'v1', 'v2'], agent),
    system: recognise('os_parsers', ['os', 'os_v1', 'os_v2', 'os_v3', 'os_v4'], agent),
    device: recognise('device_parsers', ['device'], agent),
  };
}
