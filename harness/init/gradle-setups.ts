/** What a Gradle script says of its docs, as far as that can be known without running it. */
export interface GradleDocs {
  /** The YAML steps of each setup and teardown that is made of literal strings. */
  fixtures: Map<string, string>;
  /** The names of those that code makes. */
  computed: string[];
  /** What it leaves out of the pages. */
  excluded: string[];
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|'''(?:[^\\]|\\[^])*?'''|"""(?:[^\\]|\\[^])*?"""|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\w+|\+=|==|\n|\S/g;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '' };
// Blocks that run once, in order. What any other block assigns depends on code.
const PLAIN_BLOCK = /^(buildRestTests|tasks\.named\(.buildRestTests.(,\w+)?\)(\.configure)?)$/;

/** `undefined` for anything but a string with nothing interpolated. */
function literalOf(token = ''): string | undefined {
  const [, quote, content] = /^('''|"""|'|")([^]*)\1$/.exec(token) ?? [];
  if (quote === undefined || (quote[0] === '"' && content.replace(/\\[^]/g, '').includes('$'))) return undefined;
  return content.replace(/\\(?:u([\da-f]{4})|([^]))/gi, (_escape, code: string | undefined, sign: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[sign] ?? sign),
  );
}

class GradleReader {
  /** By `setups/NAME` or `teardowns/NAME`. `undefined` once code has a part in it. */
  readonly values = new Map<string, string | undefined>();
  readonly excluded: string[] = [];
  /** The text before the `{` of each open block. */
  private readonly blocks: string[] = [];
  /** Closures that assign to a name which their caller gives, with the map that they fill. */
  private readonly makers = new Map<string, string>();

  constructor(private readonly tokens: readonly string[]) {
    tokens.forEach((token, at) => {
      if (token === '{') this.blocks.push(tokens.slice(tokens.lastIndexOf('\n', at) + 1, at).join(''));
      else if (token === '}') this.blocks.pop();
      else if (token === 'exclude') this.exclusion(at);
      else if (token === 'setups' || token === 'teardowns') this.assignment(at);
      else if (this.makers.has(token)) this.set(this.makers.get(token), this.firstArgument(at), undefined);
    });
  }

  private firstArgument(at: number): string | undefined {
    return literalOf(this.tokens[this.tokens[at + 1] === '(' ? at + 2 : at + 1]);
  }

  private exclusion(at: number): void {
    const glob = this.firstArgument(at);
    const isConditional = /^(if|else|\}else)/.test(this.blocks.at(-1) ?? '');
    if (glob && !isConditional && /docs=fileTree/.test(this.blocks.at(-1) ?? '')) this.excluded.push(glob);
  }

  private set(map: string | undefined, name: string | undefined, value: string | undefined): void {
    if (name !== undefined) this.values.set(`${map}/${name}`, value);
  }

  private assignment(at: number): void {
    const [map, open, key, close, operator] = this.tokens.slice(at, at + 5);
    if (open === '.' && key === 'put')
      return this.set(map, this.firstArgument(at + 2), this.isPlain() ? this.sum(at + 6) : undefined);
    if (open !== '[' || close !== ']' || (operator !== '=' && operator !== '+=')) return;
    const name = literalOf(key);
    const maker = this.blocks.map((block) => /^(?:Closure|def|void)(\w+)[=(]/.exec(block)?.[1]).findLast(Boolean);
    if (name === undefined && maker) this.makers.set(maker, map);
    const [before, added] = [operator === '=' ? '' : this.values.get(`${map}/${name}`), this.sum(at + 5)];
    this.set(map, name, this.isPlain() && before !== undefined && added !== undefined ? before + added : undefined);
  }

  private isPlain(): boolean {
    return this.blocks.every((block) => PLAIN_BLOCK.test(block));
  }

  /** Strings and earlier setups, with `+` between them. */
  private sum(start: number): string | undefined {
    const { tokens } = this;
    let text = '';
    for (let at = start; ; at++) {
      while (tokens[at] === '\n') at++;
      if (tokens[at] === 'buildRestTests') at += 2;
      const isReference = tokens[at + 1] === '[';
      const term = isReference ? this.values.get(`${tokens[at]}/${literalOf(tokens[at + 2])}`) : literalOf(tokens[at]);
      if (term === undefined) return undefined;
      text += term;
      at += isReference ? 4 : 1;
      if (tokens[at] === '+') continue;
      const goesOn = tokens[at] === '\n' ? tokens[at + 1] === '.' : !['}', ';', ')', undefined].includes(tokens[at]);
      return goesOn ? undefined : text;
    }
  }
}

export function readGradleDocs(script: string): GradleDocs {
  const tokens = script.replaceAll('\r\n', '\n').match(TOKEN) ?? [];
  const { values, excluded } = new GradleReader(tokens.filter((token) => !/^\/[/*]/.test(token)));
  const fixtures = new Map<string, string>();
  const computed = new Set<string>();
  for (const [key, steps] of values) {
    const name = key.slice(key.indexOf('/') + 1);
    // A fixture is one file, so a setup and a teardown cannot share a name.
    if (steps === undefined || !/^\w[\w.-]*$/.test(name) || fixtures.has(name)) computed.add(name);
    else fixtures.set(name, steps);
  }
  for (const name of computed) fixtures.delete(name);
  return { fixtures, computed: [...computed].sort(), excluded };
}
