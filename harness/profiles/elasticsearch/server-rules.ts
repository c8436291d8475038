import type { DialectName } from '../../../engine/index.js';
import type { ServerRules } from '../../session/server-rules.js';
import { shardProblems, warningProblems } from './answer-problems.js';
import { callApi, expectRejection } from './api-calls.js';
import { likelyCause } from './cause.js';
import { compareAnalyzers } from './compare-analyzers.js';
import { errorSummary, errorText, screenEngineAnswer } from './errors.js';
import { foundNothing } from './found-nothing.js';
import { isWrite } from './request-effects.js';
import { hazardOf } from './hazards.js';
import { targetHas } from './prerequisites.js';
import { rejectedItems } from './rejected-items.js';
import { isPlaceOfId } from './server-ids.js';
import { takesNdjson } from './request-syntax.js';
import { skipIfMet } from './skip-conditions.js';

// These eras had no `bad_request`, so their pages write `request` for a 400.
const DIALECTS_WITHOUT_BAD_REQUEST: readonly DialectName[] = ['5', '0.90'];
// Such a read opens a scroll or moves one on.
const SCROLLS = /\/_search\/scroll|[?&]scroll=/;
const READS_WITH_EFFECT =
  /\/_(refresh|flush|pit|search\/(scroll|point_in_time|pipeline|template\/))|[?&](scroll=|refresh)/;

// In a table: a generated id, a size, a duration, a time of day, seconds since the epoch, and an address.
const VOLATILE_WORDS = [
  /(?<!\S)(?=\S*[A-Z])[\w-]{22}(?!\S)/,
  /(?<!\S)[\d.]+[kmgtp]?b(?!\S)/,
  /(?<!\S)[\d.]+(?:nanos|micros|ms|s)(?!\S)/,
  /\S*\d\d:\d\d:\d\d\S*/,
  /(?<!\S)\d{10}(?:\d{3})?(?!\S)/,
  /(?<!\S)\d+(?:\.\d+){3}\S*/,
];

export const serverRules: ServerRules = {
  contentTypeOf: (path) => (takesNdjson(path) ? 'application/x-ndjson' : 'application/json'),
  deliveryOf: ({ path }) => (SCROLLS.test(path) ? 'once' : undefined),
  bodyOfHead: (status) => status === 200,
  screen: screenEngineAnswer,
  isSuccess: ({ status, request }) => status < 400 || (status === 404 && request.method === 'HEAD'),
  takes400AsRequest: ({ dialect }) => DIALECTS_WITHOUT_BAD_REQUEST.includes(dialect),
  hazardOf,
  errorSummary,
  errorText,
  expectRejection,
  problemsOf: (exchange, rules, tolerances) => [
    ...warningProblems(exchange, rules, tolerances),
    ...shardProblems(exchange, rules),
  ],
  likelyCause,
  leavesTrace: (request) => isWrite(request) || READS_WITH_EFFECT.test(request.path),
  foundNothing,
  isVolatile: (key, value) => key === 'took' || (typeof value === 'string' && isPlaceOfId('', [key ?? ''], value)),
  volatileWords: VOLATILE_WORDS,
  skipIfMet,
  targetHas,
  rejectedItems,
  testSteps: {
    do: callApi,
    async compare_analyzers(step, { context: { conversation, counts, recording } }) {
      if (recording) return;
      counts.checks++;
      await compareAnalyzers(step, conversation);
    },
  },
};
