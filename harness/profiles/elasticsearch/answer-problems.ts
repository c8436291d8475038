import { valueAt } from '../../../reports/json-text.js';
import { showValue } from '../../../reports/text.js';
import type { Tolerances } from '../../match/tolerances.js';
import type { Exchange } from '../../session/conversation.js';
import type { ExchangeRules } from '../../session/request-rules.js';

// Servers send these on ordinary requests, to announce the next major release or to speak of their own setup.
const BLANKET_WARNINGS = [
  '[types removal]',
  'the default number of shards will change',
  'Elasticsearch built-in security features are not enabled',
];

/** A wildcard reaches the system indices that a distribution happens to have. That is not the page's doing. */
function isAboutOthersIndices(text: string, path: string): boolean {
  const names =
    /^this request accesses (?:system indices|aliases with names reserved for system indices): \[(.*?)\]/.exec(
      text,
    )?.[1];
  return names !== undefined && !names.split(', ').some((name) => path.includes(name));
}

export function warningProblems(
  { warnings, status, request }: Exchange,
  rules: ExchangeRules,
  tolerances?: Tolerances,
): string[] {
  if (rules.ignoreWarnings) return [];
  const { warningPatterns = [], allowedWarningPatterns = [] } = rules;
  const isExpected = (text: string): boolean =>
    rules.warnings.includes(text) ||
    BLANKET_WARNINGS.some((start) => text.startsWith(start)) ||
    isAboutOthersIndices(text, request.path) ||
    [...warningPatterns, ...allowedWarningPatterns].some((pattern) => pattern.matchesWhole(text)) ||
    (rules.allowedWarnings ?? []).includes(text);
  return [
    ...rules.warnings
      .filter((text) => !warnings.includes(text) && !tolerances?.excusesWarning(text))
      .map((text) => `the target did not send the warning "${text}"`),
    ...warningPatterns
      .filter((pattern) => !warnings.some((text) => pattern.matchesWhole(text)))
      .map(({ source }) => `the target sent no warning that matches "${source}"`),
    // An expected error is the whole of what the page claims about its request.
    ...warnings
      .filter((text) => status < 400 && !isExpected(text) && !tolerances?.excusesWarning(text))
      .map((text) => `the target sent a warning that the page does not expect: "${text}"`),
  ];
}

export function shardProblems({ body, request }: Exchange, rules: ExchangeRules): string[] {
  const failures = valueAt(body, '_shards', 'failures');
  if (rules.skipShardFailures || request.path.startsWith('/_cat') || failures == null) return [];
  return Array.isArray(failures) && failures.length === 0
    ? []
    : [`shards failed: ${showValue(valueAt(failures, 0, 'reason') ?? failures)}`];
}
