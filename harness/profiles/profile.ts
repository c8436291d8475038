import type { TargetConfig } from '../config/target-schema.js';
import type { ToleranceRules } from '../match/tolerances.js';
import type { InferenceRules } from '../infer/inference-rules.js';
import type { Volatility } from '../match/volatility.js';
import type { PageRules } from '../scenarios/page-rules.js';
import type { ServerRules } from '../session/server-rules.js';
import type { RequestSyntax } from '../snippets/request-syntax.js';
import type { HttpClient } from '../targets/http-client.js';
import type { Upkeep } from '../targets/upkeep.js';

/** All that the harness knows of a kind of server. Each part is declared by the floor that consults it. */
export interface Profile {
  syntax: RequestSyntax;
  pages: PageRules;
  server: ServerRules;
  upkeep: Upkeep;
  volatility: Volatility;
  inference: InferenceRules;
  tolerances: ToleranceRules;
  /** For `verify`: a test of whether a server is known to lack a module. */
  moduleGaps?(client: HttpClient): Promise<(module: string) => boolean>;
  /** For each key of a target that is wrong for this kind of server, as `tolerate.scores`, the reason. */
  objections(target: TargetConfig): Record<string, string | false | undefined>;
}
