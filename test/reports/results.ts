import type { Result, ScenarioResult } from '../../reports/result.js';

export function scenario(overrides: Partial<ScenarioResult> = {}): ScenarioResult {
  return {
    id: 'a.adoc#top/1',
    file: 'a.adoc',
    line: 2,
    title: 'Top',
    inferred: false,
    apis: ['_search'],
    status: 'passed',
    checks: 1,
    ...overrides,
  };
}

/** A failed scenario with `text` wherever a page or a target could put some. */
export function failedWith(text: string, overrides: Partial<ScenarioResult> = {}): ScenarioResult {
  const difference = {
    line: 9,
    column: 2,
    path: text,
    expected: text,
    actual: text,
    message: text,
    excerpt: [{ line: 9, text }],
  };
  const request = { method: 'POST', path: `/${text}`, body: text, contentType: 'application/json' };
  const failure = {
    ...difference,
    differences: [difference],
    request,
    response: { status: 200, body: text },
    documented: text,
  };
  return scenario({
    id: `${text}#x`,
    file: `${text}/a.adoc`,
    title: text,
    apis: [text],
    status: 'failed',
    reason: text,
    cause: text,
    failure,
    ...overrides,
  });
}

export function result(scenarios: ScenarioResult[], overrides: Partial<Result> = {}): Result {
  return { schemaVersion: 1, target: { name: 'engine:7', version: '7.3.0' }, scenarios, diagnostics: [], ...overrides };
}

export const HOSTILE =
  '</script><img src=x onerror="window.hit=1">]]>\u001b[2J\u0000\n::error::x\r##[error]x\n```\n# [a](http://b.invalid) @all | \'$(id)\'\u202e';

export const HOSTILE_RESULT = result(
  [failedWith(HOSTILE), scenario({ status: 'unsupported', title: HOSTILE, cause: HOSTILE, reason: HOSTILE })],
  {
    target: { name: HOSTILE, version: HOSTILE },
    incomplete: HOSTILE,
    diagnostics: [{ file: '::warning::a', line: 1, severity: 'error', code: 'invalid-request', message: HOSTILE }],
  },
);
