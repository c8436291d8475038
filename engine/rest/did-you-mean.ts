import { distance } from 'fastest-levenshtein';

/** The candidates that are more alike than `threshold`, from 0 to 1, the closest first. */
export function similarNames(name: string, candidates: Iterable<string>, threshold = 0.5): string[] {
  return [...new Set(candidates)]
    .map((text) => ({ text, score: Math.fround(1 - distance(name, text) / Math.max(name.length, text.length)) }))
    .filter(({ score }) => score > Math.fround(threshold))
    .sort((left, right) => right.score - left.score || (left.text < right.text ? -1 : 1))
    .map(({ text }) => text);
}

/** The server's message for names in a URL that it does not know. `kind` is `parameter` or `metric`, for one. */
export function unrecognizedNames(path: string, kind: string, names: string[], candidates: readonly string[]): string {
  const items = [...names].sort().map((name) => {
    const similar = similarNames(name, candidates);
    if (similar.length === 0) return `[${name}]`;
    return `[${name}] -> did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
  });
  return `request [${path}] contains unrecognized ${kind}${names.length > 1 ? 's' : ''}: ${items.join(', ')}`;
}

/** The suggestion that later releases add to the complaint about an unknown name in a body. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const similar = similarNames(name, candidates);
  if (similar.length === 0) return '';
  return ` did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
}
