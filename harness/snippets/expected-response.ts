import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { JsonSyntaxError, parseJsonNodes } from './json-nodes.js';
import { rejectLookAlikes } from './look-alikes.js';
import { type ResponseHead, splitResponseHead } from './response-head.js';
import type { RewrittenSnippet } from './rewrite.js';
import { type TextPattern, searchedPattern, wholeTextPattern, withFreeSpacing } from './text-pattern.js';
import type { TracedText } from './traced-text.js';
import type { ValueNode } from './value-node.js';
import { parseYamlNode } from './yaml-nodes.js';

type ExpectedBody =
  | { kind: 'none'; traced: TracedText }
  | { kind: 'pattern'; traced: TracedText; pattern: TextPattern }
  | {
      kind: 'value';
      traced: TracedText;
      node: ValueNode;
      /** Why it is valid only as YAML. */
      lapse?: { line: number; message: string };
    };

/** A raw HTTP response has a head, and may leave its body out. */
export type ExpectedResponse = ExpectedBody & { head?: ResponseHead };

function readValue(traced: TracedText, loose: boolean): ExpectedBody {
  try {
    return { kind: 'value', traced, node: parseJsonNodes(traced.text, { loose }) };
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) {
      throw new PageError(
        'too-deep',
        traced.lineAt(0),
        `This response is nested more than ${LIMITS.nestingDepth} levels deep.`,
      );
    }
    rejectLookAlikes(traced);
    const lapse = { line: traced.lineAt(error.offset), message: error.message };
    try {
      if (!loose) return { kind: 'value', traced, node: parseYamlNode(traced), lapse };
    } catch {
      // The JSON fault is the one that the author will want to hear of.
    }
    const advice = 'Mend it, or mark a plain-text response with TESTRESPONSE[non_json].';
    throw new PageError('invalid-response', lapse.line, `The response is not JSON: ${lapse.message}. ${advice}`);
  }
}

function readBody(traced: TracedText, isPattern: boolean, loose: boolean): ExpectedBody {
  if (isPattern) return { kind: 'pattern', traced, pattern: wholeTextPattern(traced) };
  const text = traced.text.trim();
  if (!/^\/[^/*][^]*\/$/.test(text)) return readValue(traced, loose);
  const source = traced.slice(traced.text.indexOf('/') + 1, traced.text.lastIndexOf('/'));
  return { kind: 'pattern', traced: source, pattern: searchedPattern(source) };
}

/** `loose` is for unmarked responses, which may hold `...`. */
export function parseExpectedResponse({ traced, isPattern }: RewrittenSnippet, loose = false): ExpectedResponse {
  const { head, body } = splitResponseHead(traced);
  const isEmpty = body.text.replaceAll('\\s*', '').trim() === '';
  if (head && isEmpty) return { kind: 'none', traced: body, head };
  if (isEmpty) {
    throw new PageError(
      'empty-response',
      traced.lineAt(0),
      'Nothing is left of this response to compare. Write it out, or skip: it.',
    );
  }
  if (!head) return readBody(body, isPattern, loose);
  const saysText = head.headers.some(({ name, value }) => name === 'content-type' && /^text\//i.test(value));
  return {
    ...(saysText && !isPattern ? readBody(withFreeSpacing(body, 0), true, loose) : readBody(body, isPattern, loose)),
    head,
  };
}
