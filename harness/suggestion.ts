import { distance } from 'fastest-levenshtein';

/** The known word that `word` is most likely a slip for. */
export function nearestWord(word: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.min(3, Math.ceil(word.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** The end of a message about an unknown word: the likely one, or else all of them. */
export function suggestion(word: string, known: Iterable<string>): string {
  const words = [...known];
  const nearest = nearestWord(word, words);
  if (nearest) return `Did you mean "${nearest}"?`;
  if (words.length === 0) return 'There is none to choose from.';
  return `Use one of: ${words.slice(0, 20).join(', ')}${words.length > 20 ? ', …' : '.'}`;
}
