import { distance } from 'fastest-levenshtein';
import type { Block } from '../pages/page.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import type { ExpectedResponse } from '../snippets/expected-response.js';
import { scalarsOf } from '../snippets/value-node.js';
import type { Findings } from '../diagnostics/findings.js';
import { looksLikeRequests } from '../infer/reader-requests.js';

const TESTED_LANGUAGES = ['console', 'console-result'];
// No response looks like this, so a pattern that it satisfies says nothing.
const ARBITRARY_TEXT = '\u0001 ~\u0002~ \u0003\n';

function comparesNothing(expected: ExpectedResponse): boolean {
  if (expected.kind === 'none') return false;
  if (expected.kind === 'pattern') return expected.pattern.matches(ARBITRARY_TEXT);
  const scalars = [...scalarsOf(expected.node)];
  return scalars.length > 0 && scalars.every(({ value }) => typeof value === 'string' && /^\$body\b/.test(value));
}

function lintResponse({ expected, markers }: MarkedBlock, findings: Findings): void {
  if (expected?.kind === 'value' && expected.lapse) {
    const { line, message } = expected.lapse;
    findings.add('invalid-json', line, `The response is valid only as YAML: ${message}. No server sends it so.`);
  }
  const substitution = markers.rewrites.findLast(({ text }) => text.startsWith('s/'));
  if (expected && substitution && comparesNothing(expected)) {
    findings.add(
      'wide-substitution',
      substitution.line,
      'The substitutions leave no value of the response to compare. Narrow them.',
    );
  }
  const forRequests =
    markers.continued ??
    markers.setups[0]?.line ??
    (markers.catch || markers.warnings.length > 0 ? markers.names.get('TEST') : undefined);
  if (forRequests)
    findings.add(
      'ignored-marker',
      forRequests,
      'This modifier is for requests, and the block is a response. Move it to the request.',
    );
}

function lintLanguage({ language, line, lines }: Block, findings: Findings): void {
  const meant = TESTED_LANGUAGES.find((name) => distance(name, language?.toLowerCase() ?? '') <= 2);
  if (meant && language !== meant && (meant !== 'console' || looksLikeRequests(lines)))
    findings.add(
      'misspelt-language',
      line,
      `A block in the language "${language}" is not tested. Did you mean ${meant}?`,
    );
}

/** What is suspect in single blocks, though it breaks no rule. */
export function lintBlocks(blocks: readonly MarkedBlock[], findings: Findings): void {
  for (const marked of blocks) {
    const { role, markers, unused } = marked;
    if (role === 'unmarked') lintLanguage(marked.block, findings);
    // A substitution may be there to give a variable its value.
    const remarks = (marked.block.remarks ?? []).filter(
      ({ code }) => code !== 'unknown-variable' || markers.rewrites.length === 0,
    );
    if (marked.items.length > 0 || marked.expected)
      for (const { code, line, message } of remarks) findings.add(code, line, message);
    for (const { line, text } of unused)
      findings.add('unused-substitution', line, `${text} matches nothing in its block. Mend it or take it out.`);
    if (markers.skip?.reason === '')
      findings.add(
        'skip-without-reason',
        markers.skip.line,
        'This skip gives no reason. Write skip:why it cannot run.',
      );
    if (role !== 'response' || marked.error) continue;
    try {
      lintResponse(marked, findings);
    } catch (error) {
      findings.record(error);
    }
  }
}
