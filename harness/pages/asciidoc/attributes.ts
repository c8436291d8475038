import { type SourceLine, fillMatches } from '../../files/source-lines.js';
import type { PageContext } from '../page.js';
import { SiteConfig, textAt } from '../site-config.js';

const ENTRY = /^:(!?)(\w[\w-]*)(!?):(?:\s+(.*))?$/;
const REFERENCE = /(\\?)\{(\w[\w-]*)\}/g;
const MAX_VALUE_LENGTH = 4096;
const CHARACTERS: Record<string, string> = {
  empty: '',
  blank: '',
  sp: ' ',
  amp: '&',
  lt: '<',
  gt: '>',
  plus: '+',
  vbar: '|',
  caret: '^',
  tilde: '~',
  asterisk: '*',
  backslash: '\\',
  backtick: '`',
  startsb: '[',
  endsb: ']',
  quot: '"',
  apos: "'",
  'two-colons': '::',
  'two-semicolons': ';;',
};

/** The document attributes at a line of a page. The config's win over the page's, as a command line's do. */
export class Attributes {
  /** `null` for one that the page has unset. */
  private readonly own = new Map<string, string | null>();
  /** Those that only a branch defines which needs an attribute from outside. */
  private readonly conditional = new Map<string, string | null>();
  private readonly site: SiteConfig;
  private readonly unread: (() => SourceLine[])[] = [];
  private readonly included = new Map<string, string>();

  constructor(private readonly context: PageContext) {
    this.site = new SiteConfig(context);
  }

  /** `undefined` if nothing is known of it. */
  get(name: string): string | null | undefined {
    const configured = textAt(this.context.settings.attributes, [name]);
    if (configured !== undefined) return configured;
    const key = name.toLowerCase();
    if (this.own.has(key)) return this.own.get(key);
    return textAt(CHARACTERS, [key]) ?? this.fromIncludes(key) ?? this.fromAntora(key) ?? this.conditional.get(key);
  }

  readEntry(text: string, holdsByDefault: boolean): void {
    const [, before, name, after, value = ''] = ENTRY.exec(text) ?? [];
    const defined = holdsByDefault ? this.own : this.conditional;
    if (name) defined.set(name.toLowerCase(), before || after ? null : this.valueOf(value));
  }

  /** An included page may define attributes. Few do, so it is read only when one is missed. */
  mayBeDefinedIn(read: () => SourceLine[]): void {
    this.unread.push(read);
  }

  resolve(text: string): string {
    return text.replace(REFERENCE, (written, escape, name: string) => (escape ? written : (this.get(name) ?? written)));
  }

  /** The config's attributes are left to the run, which fills them in every block. */
  fill(line: SourceLine): SourceLine {
    return fillMatches(line, REFERENCE, ([written, escape, name]) => {
      if (Object.hasOwn(this.context.settings.attributes, name)) return undefined;
      return escape ? written.slice(1) : (this.get(name) ?? undefined);
    });
  }

  private valueOf(written: string): string {
    const passed = /^pass:[a-z,]*\[(.*)\]$/.exec(written)?.[1];
    return (passed ?? this.resolve(written)).slice(0, MAX_VALUE_LENGTH);
  }

  private fromIncludes(key: string): string | undefined {
    for (const { text } of this.unread.splice(0).flatMap((read) => read())) {
      const [, before, name, after, value = ''] = ENTRY.exec(text) ?? [];
      if (name && !before && !after) this.included.set(name.toLowerCase(), this.valueOf(value));
    }
    return this.included.get(key);
  }

  private fromAntora(key: string): string | undefined {
    if (!/(^|\/)modules\/[^/]+\/(pages|partials)\//.test(this.context.findings.file)) return undefined;
    // A final @ lets the page set another value.
    return textAt(this.site.get('antora.yml'), ['asciidoc', 'attributes', key])?.replace(/@$/, '');
  }
}
