import type { SourceLine } from '../../files/source-lines.js';
import type { Includer } from '../includes.js';
import type { BlockText } from '../page.js';
import type { Enclosure } from './enclosure.js';
import { SNIPPET_LIST, inclusionIn, locate, snippet } from './include-syntax.js';
import { type RawRegions, firstBranches } from './liquid.js';
import type { Variables } from './variables.js';

const IMPORT = /^import\s+(\w+)\s+from\s+["'](?:!*raw-loader!)?([^"'?]+)(?:\?raw)?["'];?$/;
const LONE_VARIABLE = /^\s*\{\{-?\s*([\w-]+)\s*(?:\|\s*\w+\s*)*-?\}\}$/;
// VitePress shows such a line as taken out.
const REMOVED_LINE = /\[!code --\]/;

/** Works out the text that readers see in a block: with its includes, captures, branches and variables. */
export class BlockTexts {
  /** The files that MDX has imported, by their names in the page. */
  readonly imports = new Map<string, string>();
  readonly captures = new Map<string, SourceLine[]>();
  /** The captures that a block shows, and that are thus no blocks themselves. */
  readonly shownCaptures = new Set<SourceLine[]>();

  constructor(
    private readonly includer: Includer,
    private readonly variables: Variables,
    private readonly raw: RawRegions,
  ) {}

  readImport(text: string): void {
    const [, name, target] = IMPORT.exec(text) ?? [];
    if (name && /^(\.|@site\/|\/)/.test(target)) this.imports.set(name, target);
  }

  of(enclosure: Enclosure, opening: SourceLine): BlockText {
    return this.includer.blockText(enclosure.content, (remarks) =>
      firstBranches(this.expand(this.ownLines(enclosure, opening)), this.raw, remarks)
        .filter(({ text }) => !REMOVED_LINE.test(text))
        .map((line) => this.variables.fill(line, enclosure.fillsVariables ?? false, remarks)),
    );
  }

  private ownLines({ content, inclusion, imported }: Enclosure, opening: SourceLine): SourceLine[] {
    if (imported === undefined) return inclusion ? this.includer.read(inclusion, opening) : content;
    const target = this.imports.get(imported);
    const unknown = { target: `{${imported}}`, paths: [], obstacle: 'The page imports no file by that name.' };
    return this.includer.read(target ? locate(target, this.includer.fileOf(opening)) : unknown, opening);
  }

  private expand(lines: readonly SourceLine[]): SourceLine[] {
    let isListing = false;
    return lines.flatMap((line) => {
      const { text } = line;
      if (SNIPPET_LIST.test(text)) isListing = !isListing;
      if (SNIPPET_LIST.test(text) || (isListing && /^\s*(;|$)/.test(text))) return [];
      const captured = this.captures.get(LONE_VARIABLE.exec(text)?.[1] ?? '');
      const file = this.includer.fileOf(line);
      const inclusion = isListing ? snippet(text.trim(), file) : inclusionIn(text, file);
      if ((!captured && !inclusion) || this.raw.covers(line, text.search(/\S/))) return line;
      if (inclusion) return this.expand(this.raw.strip(this.includer.read({ ...inclusion, optional: false }, line)));
      if (captured) this.shownCaptures.add(captured);
      return captured ?? [];
    });
  }
}
