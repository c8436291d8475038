import fc from 'fast-check';

/** Random text, random runs of a language's tokens, and valid texts with a few parts cut, doubled or replaced. */
export function hardText(tokens: readonly string[], valid: readonly string[]): fc.Arbitrary<string> {
  const token = fc.constantFrom(...tokens);
  const edit = fc.record({ place: fc.nat(), length: fc.nat(4), insert: fc.option(token), copies: fc.nat(2) });
  const mutated = fc
    .tuple(fc.constantFrom(...valid), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((current, { place, length, insert, copies }) => {
        const start = place % (current.length + 1);
        const middle = insert ?? current.slice(start, start + length).repeat(copies);
        return current.slice(0, start) + middle + current.slice(start + length);
      }, text),
    );
  const soup = fc.array(token, { maxLength: 12 }).map((parts) => parts.join(''));
  return fc.oneof(fc.string({ unit: 'binary' }), fc.string(), soup, soup, mutated, mutated, mutated);
}
