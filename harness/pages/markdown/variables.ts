import { type SourceLine, fillMatches } from '../../files/source-lines.js';
import type { PageContext, Remark } from '../page.js';
import { type SiteConfig, memberAt, textAt } from '../site-config.js';
import type { FrontMatter } from './front-matter.js';
import type { RawRegions } from './liquid.js';

const REFERENCE = /\{\{-?\s*([$\w][\w.-]*?)\s*-?\}\}|\{\{[<%]\s*param\s+"?([\w.-]+)"?\s*[>%]\}\}/g;
// How Liquid, Jinja and Go's templates are made to print their own braces.
const QUOTED_BRACES = /\{\{-? *(["'`])(\{\{.*?|\{%.*?|\}\}+|%\})\1 *-?\}\}/g;
const PRINTED = new RegExp(`${QUOTED_BRACES.source}|${REFERENCE.source}`, 'g');
const ASSIGNMENT = /\{%-?\s*(?:assign|set)\s+([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([\w.-]+))\s*-?%\}/g;
const GENERATORS_OWN = /^(page|site|\$frontmatter)\./;

/** A page's variables. `{{name}}` is also Mustache, so it is filled only where a generator would fill it. */
export class Variables {
  private readonly assigned = new Map<string, string>();
  private parsed?: { data: unknown };

  constructor(
    private readonly frontMatter: FrontMatter,
    private readonly site: SiteConfig,
    private readonly raw: RawRegions,
    private readonly context: PageContext,
  ) {}

  assign(name: string, value: string): void {
    this.assigned.set(name, value);
  }

  readAssignments(text: string): void {
    for (const [, name, double, single, bare] of text.matchAll(ASSIGNMENT)) {
      const value = double ?? single ?? (/^-?\d|^(true|false)$/.test(bare) ? bare : this.valueOf(bare, false));
      if (value !== undefined) this.assign(name, value);
    }
  }

  /** `isAsked` tells that the block asks for the page's substitutions, as prose always does. */
  fill(line: SourceLine, isAsked: boolean, remarks: Remark[] = []): SourceLine {
    if (!line.text.includes('{{')) return line;
    return fillMatches(line, PRINTED, ({ 0: written, 2: braces, 3: name, 4: parameter, index }) => {
      if (this.raw.covers(line, index)) return undefined;
      if (braces !== undefined) return braces;
      const value = parameter ? this.parameter(parameter) : this.valueOf(name, isAsked);
      if (value === undefined && (parameter || isAsked || GENERATORS_OWN.test(name))) {
        const key = parameter ?? name.replace(GENERATORS_OWN, '');
        const message = `${written} has no value, and is tested as it stands. Give "${key}" one under "substitutions" in docproof.yaml.`;
        remarks.push({ code: 'unknown-variable', line: line.line, message });
      }
      return value;
    });
  }

  private get page(): unknown {
    return (this.parsed ??= { data: this.frontMatter.read() }).data;
  }

  private configured(name: string): string | undefined {
    return textAt(this.context.settings.attributes, [name]);
  }

  private parameter(name: string): string | undefined {
    const path = name.split('.');
    const inSite = (file: string): string | undefined => textAt(this.site.get(file), ['params', ...path]);
    return (
      textAt(this.page, ['params', ...path]) ?? textAt(this.page, path) ?? this.configured(name) ?? inSite('hugo.yaml')
    );
  }

  private valueOf(name: string, isAsked: boolean): string | undefined {
    const [scope, ...path] = name.split('.');
    if (GENERATORS_OWN.test(name)) {
      const configured = this.configured(path.join('.'));
      if (scope === 'site') return configured ?? textAt(this.site.get('_config.yml'), path);
      return textAt(this.page, path) ?? textAt(this.page, path.slice(1)) ?? configured;
    }
    return this.assigned.get(name) ?? (isAsked ? this.substitution(name) : undefined) ?? this.macro(name);
  }

  private substitution(name: string): string | undefined {
    const inPage = [['sub'], ['substitutions'], ['myst', 'substitutions']]
      .map((path) => textAt(this.page, [...path, name]))
      .find((value) => value !== undefined);
    return inPage ?? this.configured(name) ?? textAt(this.site.get('docset.yml'), ['subs', name]);
  }

  /** MkDocs fills variables only with its macros plugin. */
  private macro(name: string): string | undefined {
    const config = this.site.get('mkdocs.yml');
    const plugins = [memberAt(config, ['plugins'])].flat();
    if (!plugins.some((plugin) => plugin === 'macros' || memberAt(plugin, ['macros']) !== undefined)) return undefined;
    const path = name.split('.');
    return textAt(this.page, path) ?? textAt(config, ['extra', ...path]);
  }
}
