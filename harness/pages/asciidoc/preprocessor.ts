import { posix } from 'node:path';
import { type SourceLine, fillMatches, withFill } from '../../files/source-lines.js';
import { Includer, type Inclusion } from '../includes.js';
import type { Ledger } from '../ledger.js';
import type { BlockText, PageContext, Remark } from '../page.js';
import { Attributes } from './attributes.js';
import { asksForAttributes, withoutFormatting } from './subs.js';
import { type Conditional, Conditions, conditionalIn } from './conditionals.js';
import { inclusionIn } from './include-syntax.js';

const ESCAPED_DIRECTIVE = /^\\(?=(include|ifdef|ifndef|ifeval|endif)::)/g;

function guardedLine(line: SourceLine, { text }: Conditional): SourceLine {
  const end = line.text.length - 1;
  return withFill(withFill(line, end, end + 1, ''), 0, end - text.length, '');
}

function guardsOneLine({ kind, text }: Conditional): boolean {
  return kind !== 'ifeval' && kind !== 'endif' && text !== '';
}

/** AsciiDoc's directives and attributes, as they bear on examples. */
export class Preprocessor {
  readonly attributes: Attributes;
  private readonly conditions: Conditions;
  private readonly includer: Includer;
  /** The conditionals that are open between blocks. Every branch is read, but only one defines attributes. */
  private readonly branches: Conditional[] = [];
  private readonly decided = new Map<Conditional, boolean>();

  constructor(
    private readonly context: PageContext,
    ledger: Ledger,
  ) {
    this.attributes = new Attributes(context);
    this.conditions = new Conditions(this.attributes);
    this.includer = new Includer(context, ledger);
  }

  entry(text: string, guard?: Conditional): void {
    const holds = (branch: Conditional): boolean => {
      if (!this.decided.has(branch)) this.decided.set(branch, this.conditions.holdsByDefault(branch));
      return this.decided.get(branch) ?? false;
    };
    this.attributes.readEntry(text, this.branches.every(holds) && (!guard || holds(guard)));
  }

  /** The lines that stand for a directive between blocks, or `undefined` if the line is none. */
  directive(line: SourceLine, isHidden: boolean): SourceLine[] | undefined {
    if (!/^(if|endif::|include::)/.test(line.text)) return undefined;
    const conditional = conditionalIn(line.text);
    if (!conditional) return /^include::.*\[.*\]$/.test(line.text) ? (isHidden ? [] : this.follow(line)) : undefined;
    if (conditional.kind === 'endif') this.branches.pop();
    else if (!guardsOneLine(conditional)) this.branches.push(conditional);
    else if (conditional.text.startsWith(':')) this.entry(conditional.text, conditional);
    else if (/^(\[|\/\/|include::)/.test(conditional.text)) return [guardedLine(line, conditional)];
    return [];
  }

  /** A listing's text as readers see it. In a table, `separator` is the character that cells must escape. */
  blockText(content: SourceLine[], attributeLists: readonly string[], separator?: string): BlockText {
    return this.includer.blockText(content, (remarks) => {
      let lines = withoutFormatting(this.expand(content, [], remarks), attributeLists);
      if (separator) {
        const escaped = new RegExp(`\\\\[${separator}]`, 'g');
        lines = lines.map((line) => ({ ...fillMatches(line, escaped, () => separator), reserved: separator }));
      }
      return asksForAttributes(attributeLists) ? lines.map((line) => this.attributes.fill(line)) : lines;
    });
  }

  private inclusionAt(line: SourceLine): Inclusion | undefined {
    return inclusionIn(line.text, this.includer.fileOf(line), this.context.findings.file, this.attributes);
  }

  private follow(line: SourceLine): SourceLine[] {
    // A folder that only the build knows leads to a page, if the file has the extension of this one.
    const [, name] = /^include::\{(?!(?:example|partial|attachment)sdir)[\w-]+\}.*?([^/]*)\[/.exec(line.text) ?? [];
    const inclusion = this.inclusionAt(line);
    if (!inclusion) return [];
    if (inclusion.paths.length === 0 && name && posix.extname(name) === posix.extname(this.context.findings.file))
      return [];
    const lines = this.includer.follow(inclusion, line);
    if (lines.length === 0 && !inclusion.select)
      this.attributes.mayBeDefinedIn(
        () => this.includer.blockText([], () => this.includer.read(inclusion, line)).lines,
      );
    return lines;
  }

  private expand(lines: readonly SourceLine[], open: boolean[], remarks: Remark[]): SourceLine[] {
    return lines.flatMap((line): SourceLine | SourceLine[] => {
      const isShown = !open.includes(false);
      if (!line.text.includes('::')) return isShown ? line : [];
      const conditional = conditionalIn(line.text);
      if (conditional?.kind === 'endif') open.pop();
      else if (conditional) {
        const holds = isShown && this.decide(conditional, line, remarks);
        if (!guardsOneLine(conditional)) open.push(holds);
        else if (holds) return this.expand([guardedLine(line, conditional)], open, remarks);
      }
      if (conditional || !isShown) return [];
      const inclusion = this.inclusionAt(line);
      return inclusion
        ? this.expand(this.includer.read(inclusion, line), open, remarks)
        : fillMatches(line, ESCAPED_DIRECTIVE, () => '');
    });
  }

  private decide(conditional: Conditional, { line }: SourceLine, remarks: Remark[]): boolean {
    const { holds, isAssumed } = this.conditions.decide(conditional);
    const message =
      'This branch is not tested, as its alternative above is. Give it a block of its own, or set its attribute.';
    if (!holds && isAssumed) remarks.push({ code: 'untested-branch', line, message });
    return holds;
  }
}
