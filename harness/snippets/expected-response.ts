import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { PagePattern } from './java-regex.js';
import { JsonSyntaxError, parseJsonNodes } from './json-nodes.js';
import { rejectLookAlikes } from './look-alikes.js';
import type { RewrittenSnippet } from './rewrite.js';
import type { TracedText } from './traced-text.js';
import type { ValueNode } from './value-node.js';
import { parseYamlNode } from './yaml-nodes.js';

export type ExpectedResponse =
  | { kind: 'pattern'; traced: TracedText; pattern: PagePattern }
  | {
      kind: 'value';
      traced: TracedText;
      node: ValueNode;
      /** Why it is valid only as YAML. */
      lapse?: { line: number; message: string };
    };

function readValue(traced: TracedText, loose: boolean): ExpectedResponse {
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

/** `loose` is for unmarked responses, which may hold `...`. */
export function parseExpectedResponse({ traced, isPattern }: RewrittenSnippet, loose = false): ExpectedResponse {
  const text = traced.text.trim();
  if (text.replaceAll('\\s*', '').trim() === '') {
    throw new PageError(
      'empty-response',
      traced.lineAt(0),
      'Nothing is left of this response to compare. Write it out, or skip: it.',
    );
  }
  const isSlashed = !isPattern && text.length > 2 && text.startsWith('/') && text.endsWith('/');
  if (!isPattern && !isSlashed) return readValue(traced, loose);
  const source = isSlashed ? traced.slice(traced.text.indexOf('/') + 1, traced.text.lastIndexOf('/')) : traced;
  return { kind: 'pattern', traced: source, pattern: new PagePattern(source.text, source.lineAt(0), 'x') };
}
