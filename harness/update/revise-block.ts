import { isDeepStrictEqual } from 'node:util';
import { PageError } from '../errors.js';
import type { ReceivedBody } from '../match/chai-matcher.js';
import { parseTermList, writeTerm } from '../match/term-list.js';
import type { ExactMatcher } from '../match/mismatches.js';
import { joinPath } from '../match/stash.js';
import type { SourceLine } from '../files/source-lines.js';
import type { ExpectedResponse } from '../snippets/expected-response.js';
import type { TracedText } from '../snippets/traced-text.js';
import { BlockEditor, UnsafeEdit } from './block-editor.js';
import { insertMembers, removeMembers } from './member-edits.js';
import { isSameKindOfAnswer, signOfAnotherExample } from './resemblance.js';
import { ResponseReviser } from './response-reviser.js';
import { INCLUDED_TEXT, type IsVolatile, type Revision, changedLines, refusalAt } from './revision.js';
import { ValueWriter } from './value-writer.js';

export function refusal([{ line }]: readonly SourceLine[], reason: string): Revision {
  return refusalAt(line, reason);
}

/** `read` takes lines through the block's substitutions, so that the edited block can be tried before it is offered. */
export function reviseResponse(
  lines: SourceLine[],
  read: (lines: SourceLine[]) => ExpectedResponse,
  { body, text }: ReceivedBody,
  matcher: ExactMatcher,
  isVolatile: IsVolatile,
): Revision {
  if (lines.some(({ line }, at) => line === lines[at + 1]?.line)) return refusal(lines, INCLUDED_TEXT);
  const expected = read(lines);
  if (expected.kind !== 'value') return refusal(lines, 'the response is a pattern, not a value');
  const { node, traced } = expected;
  if (!isSameKindOfAnswer(node, body, matcher))
    return refusal(
      lines,
      "the target's answer has little or nothing in common with it, so the request may be what is wrong",
    );
  const mismatches = matcher.mismatches(node, body);
  const failure = mismatches.find(({ path, expected }) => path.at(-1) === 'error' && expected === undefined);
  if (failure)
    return refusal(lines, `${joinPath(failure.path)}: the target reports an error that the page does not show`);

  const editor = new BlockEditor(lines, traced);
  const reviser = new ResponseReviser(editor, matcher, new ValueWriter(traced.text, text), isVolatile);
  reviser.revise(node, body);
  const { line } = lines[0];
  if (reviser.leftAlone.length > 0) return { line, changes: [], leftAlone: reviser.leftAlone };
  try {
    const revision = { line, changes: editor.changes(), leftAlone: [], doubt: signOfAnotherExample(node, mismatches) };
    const revised = read(changedLines(lines, revision.changes));
    const isSound =
      revised.kind === 'value' &&
      (expected.lapse || !revised.lapse) &&
      matcher.mismatches(revised.node, body).length === 0;
    if (isSound) return revision;
  } catch (error) {
    if (!(error instanceof PageError || error instanceof UnsafeEdit)) throw error;
  }
  return refusal(
    lines,
    'after the edit the block would still not match, as a substitution or its layout is in the way',
  );
}

export function reviseTerms(lines: SourceLine[], traced: TracedText, actual: readonly string[]): Revision {
  const terms = parseTermList(traced.text) ?? [];
  if (terms.some(({ value }) => value === undefined))
    return refusal(lines, 'with "..." in the list, it is unclear which term is meant');
  const isQuoted = terms.length > 0 && terms.every(({ start }) => traced.text[start] === '"');
  const shorter = Math.min(terms.length, actual.length);
  let tail = 0;
  while (tail < shorter && terms[terms.length - 1 - tail].value === actual[actual.length - 1 - tail]) tail++;
  const paired = shorter - tail;
  const editor = new BlockEditor(lines, traced);
  try {
    for (const [at, { start, end, value }] of terms.slice(0, paired).entries()) {
      if (value !== actual[at]) editor.replace(start, end, writeTerm(actual[at], isQuoted));
    }
    removeMembers(editor, terms, new Set(terms.slice(paired, terms.length - tail)));
    const added = actual.slice(paired, actual.length - tail).map((term) => writeTerm(term, isQuoted));
    if (added.length > 0) insertMembers(editor, terms, paired, () => added);
    const changes = editor.changes();
    const revised = parseTermList(
      changedLines(lines, changes)
        .map(({ text }) => text)
        .join('\n'),
    );
    if (
      !isDeepStrictEqual(
        revised?.map(({ value }) => value),
        actual,
      )
    )
      return refusal(lines, 'after the edit the list would still not match');
    const answered = new Set(actual.map((term) => term.toLowerCase()));
    const isAlike = terms.length < 3 || terms.some(({ value }) => answered.has(String(value).toLowerCase()));
    return { line: lines[0].line, changes, leftAlone: [], doubt: isAlike ? undefined : 'none of its terms is right' };
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error;
    return refusal(lines, error.message);
  }
}
