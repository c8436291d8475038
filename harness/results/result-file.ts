import * as z from 'zod';
import { parseJsonText, valueAt } from '../../reports/json-text.js';
import { type Result, SCHEMA_VERSION, STATUSES, type Value } from '../../reports/result.js';
import { UsageError, messageOf } from '../errors.js';
import { readInputFile } from '../files/text-file.js';
import { LIMITS } from '../limits.js';
import { checkSchemaVersion } from './schema-version.js';

const strings = z.array(z.string());
const requests = z.array(z.looseObject({ method: z.string(), path: z.string(), body: z.string().optional() }));
const difference = z.looseObject({
  line: z.number(),
  column: z.number().optional(),
  path: z.string().optional(),
  message: z.string().default('the values differ'),
  cause: z.string().optional(),
  replay: requests.optional(),
  excerpt: z.array(z.object({ line: z.number(), text: z.string() })).optional(),
});
const tolerate = z.looseObject({ paths: strings.optional(), warnings: strings.optional() }).optional();
const target = z.looseObject({
  name: z.string(),
  version: z.string().optional(),
  url: z.string().optional(),
  tolerate,
});

// Loose, so that fields which this release does not know pass through.
const scenario = z.looseObject({
  id: z.string(),
  file: z.string(),
  line: z.number(),
  title: z.string().optional(),
  status: z.enum(STATUSES),
  checks: z.number().default(0),
  inferred: z.boolean().default(false),
  apis: strings.default([]),
  content: z.string().optional(),
  replay: requests.optional(),
  worse: z.string().optional(),
  feature: z.string().optional(),
  reason: z.string().optional(),
  cause: z.string().optional(),
  tolerated: strings.optional(),
  failure: difference.extend({ differences: z.array(difference).optional() }).optional(),
});

const resultSchema = z.looseObject({
  target: target.optional(),
  comparedWith: target.optional(),
  root: z.string().optional(),
  rootInRepository: z.string().optional(),
  ranOn: z
    .object({ docproof: z.string(), baseline: z.string().optional(), pages: z.record(z.string(), z.string()) })
    .optional(),
  rerunOptions: strings.optional(),
  startedAt: z.string().optional(),
  reused: z.int().min(0).optional(),
  shard: z.object({ index: z.int().min(1), total: z.int().min(1).max(100_000) }).optional(),
  leftovers: z.array(z.looseObject({ url: z.string(), thing: z.string(), reason: z.string() })).optional(),
  suite: z.looseObject({ release: z.string(), features: strings }).optional(),
  unexercisedApis: strings.optional(),
  scenarios: z.array(scenario),
  diagnostics: z
    .array(
      z.looseObject({
        file: z.string(),
        line: z.number(),
        severity: z.enum(['error', 'warning', 'info']),
        code: z.string(),
        message: z.string(),
      }),
    )
    .default([]),
});

function toResult(document: Value, path: string): Result {
  const parsed = resultSchema.safeParse(document);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new UsageError(`${path}: this is no result of "docproof run": ${issue.path.join('.')}: ${issue.message}`);
  }
  const scenarios = parsed.data.scenarios.map(({ failure, ...rest }) => ({
    ...rest,
    title: rest.title ?? rest.id,
    ...(failure && { failure: { ...failure, differences: failure.differences ?? [failure] } }),
  }));
  return { ...parsed.data, scenarios } as unknown as Result;
}

/** A file of `--report json`: one result, or the several that `docproof report` set side by side. */
export function readResults(path: string): Result[] {
  const text = readInputFile(path, LIMITS.resultBytes);
  let document: Value;
  try {
    document = parseJsonText(text);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? text.length);
    throw new UsageError(`${path}:${text.slice(0, offset).split('\n').length}: this is not JSON: ${messageOf(error)}`);
  }
  checkSchemaVersion(path, valueAt(document, 'schemaVersion'), SCHEMA_VERSION, 'result');
  const several = valueAt(document, 'results');
  return (Array.isArray(several) ? several : [document]).map((result) => toResult(result, path));
}
