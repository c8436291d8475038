const MAX_URLS = 100;
const GLOB = /(?<!\\)(?:\{([^{}[\]]*)\}|\[(?:(\d+)-(\d+)|([a-z])-([a-z]))\])/i;
// `{index}` is a placeholder, and curl lets `[]` pass.
const LEFT_ALONE = /\\[[\]{}]|\{[\w -]+\}|\[\]/g;

function choicesOf([, set, from, to, firstLetter, lastLetter]: RegExpExecArray): string[] {
  if (set !== undefined) return set.split(',');
  const [low, high] =
    from === undefined ? [firstLetter.charCodeAt(0), lastLetter.charCodeAt(0)] : [Number(from), Number(to)];
  return Array.from({ length: Math.min(Math.max(high - low + 1, 1), MAX_URLS + 1) }, (_item, step) =>
    from === undefined ? String.fromCharCode(low + step) : String(low + step).padStart(from.length, '0'),
  );
}

/** Without `--globoff`, curl makes several URLs of `{a,b}` and `[1-3]`. `undefined` if they are too many. */
export function expandGlobs(path: string): string[] | undefined {
  let [starts, rest] = [[''], path];
  for (let glob = GLOB.exec(rest); glob; glob = GLOB.exec(rest)) {
    const before = rest.slice(0, glob.index);
    if (/[[{]/.test(before.replace(LEFT_ALONE, ''))) break;
    const choices = /^\{[\w -]+\}$/.test(glob[0]) ? [glob[0]] : choicesOf(glob);
    if (starts.length * choices.length > MAX_URLS) return undefined;
    starts = starts.flatMap((start) => choices.map((choice) => start + before + choice));
    rest = rest.slice(glob.index + glob[0].length);
  }
  return starts.map((start) => start + rest);
}

/** Why curl stops at this URL, and sends nothing. */
export function urlDefect(path: string, globs: boolean): string | undefined {
  if (globs && /[[\]{}]/.test(path.replace(LEFT_ALONE, '')))
    return 'curl takes the brackets or braces in this URL for a range, and stops. Add -g, or percent-encode them';
  return /\s/.test(path) ? 'curl refuses a URL with a space in it. Write %20' : undefined;
}
