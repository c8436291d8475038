import type { Profile } from '../profile.js';
import { releaseNamed } from './acts-as.js';
import { apiName } from './api-name.js';
import { ApiSpec } from './api-spec.js';
import { inferenceRules } from './inference/inference-rules.js';
import { requestSyntax } from './request-syntax.js';
import { lintSearches } from './search-lints.js';
import { serverRules } from './server-rules.js';
import { toleranceRules } from './tolerance-rules.js';
import { moduleGaps } from './modules.js';
import { unexercisedApis } from './unexercised-apis.js';
import { upkeep } from './upkeep/upkeep.js';
import { volatility } from './volatility.js';

/** Elasticsearch, OpenSearch, and whatever speaks their API. */
export const elasticsearch: Profile = {
  syntax: requestSyntax,
  pages: {
    apiName,
    checkCall: (call, { settings, files }) => ApiSpec.of(settings, files.source).check(call),
    unexercisedApis,
    lints: [lintSearches],
  },
  server: serverRules,
  upkeep,
  moduleGaps,
  volatility,
  inference: inferenceRules,
  tolerances: toleranceRules,
  objections: ({ actsAs }) => ({
    actsAs: actsAs !== undefined && !releaseNamed(actsAs) && 'expected a release such as 7.10.2 or opensearch-2.19',
  }),
};
