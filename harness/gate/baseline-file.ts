import { stringify } from 'yaml';
import * as z from 'zod';
import { STATUSES, compareText } from '../../reports/result.js';
import { writeAtomically } from '../files/write-atomically.js';
import { YamlFile } from '../files/yaml-file.js';
import { checkSchemaVersion } from '../results/schema-version.js';
import type { Baseline, Entry } from './baseline.js';

const BASELINE_VERSION = 2;
const HEADER = `# Known outcomes, written by docproof run --update-baseline.
# To say why an entry does not pass, give it a "reason". Updates keep the reason.
`;

const entryFields = z.strictObject({
  status: z.enum(STATUSES),
  reason: z.coerce.string().optional(),
  checks: z.int().min(0).optional(),
  inferredChecks: z.int().min(0).optional(),
  content: z
    .string()
    .regex(/^[0-9a-f]+-[0-9a-f]+$/, 'this is no digest that docproof wrote. Run --update-baseline without this key')
    .optional(),
  differences: z.array(z.string()).optional(),
});
const baselineSchema = z.strictObject({
  schemaVersion: z.number(),
  scenarios: z
    .record(
      z.string(),
      z.preprocess((entry) => (typeof entry === 'string' ? { status: entry } : entry), entryFields),
    )
    .nullish(),
  pageErrors: z.record(z.string(), z.int().min(1)).nullish(),
});

/** Either version. An entry of version 1 is one of version 2 that has only a status and a reason. */
export function readBaseline(path: string): Baseline {
  const file = new YamlFile(path);
  checkSchemaVersion(path, file.document.get('schemaVersion'), BASELINE_VERSION, 'baseline');
  const { scenarios, pageErrors } = file.parse(baselineSchema, (at) =>
    Object.keys((at.length === 0 ? baselineSchema : entryFields).shape),
  );
  return { scenarios: new Map(Object.entries(scenarios ?? {})), pageErrors: new Map(Object.entries(pageErrors ?? {})) };
}

function yamlLines(key: string, value: unknown): string {
  return stringify(new Map([[key, value]]), { lineWidth: 0, blockQuote: false, singleQuote: true });
}

/** One line, unless there is something to read. Two branches then conflict only where they touch the same scenarios. */
function entryText(id: string, { status, reason, checks, inferredChecks, content, differences }: Entry): string {
  const counts = { checks: checks || undefined, inferredChecks: inferredChecks || undefined };
  if (reason || differences?.length)
    return yamlLines(id, { status, reason: reason || undefined, ...counts, content, differences });
  if (content === undefined) return yamlLines(id, status);
  const fields = Object.entries({ status, ...counts, content }).filter(([, value]) => value !== undefined);
  return yamlLines(id, 0).replace(/0\n$/, `{ ${fields.map(([key, value]) => `${key}: ${value}`).join(', ')} }\n`);
}

function section<T>(name: string, entries: ReadonlyMap<string, T>, write: (key: string, value: T) => string): string {
  const sorted = [...entries].sort(([left], [right]) => compareText(left, right));
  const lines = sorted.flatMap(([key, value]) => write(key, value).split('\n').slice(0, -1));
  return `${name}:\n${lines.map((line) => (line === '' ? '\n' : `  ${line}\n`)).join('')}`;
}

export function writeBaseline(path: string, { scenarios, pageErrors }: Baseline): void {
  writeAtomically(
    path,
    `${HEADER}schemaVersion: ${BASELINE_VERSION}\n${section('scenarios', scenarios, entryText)}` +
      (pageErrors.size > 0 ? section('pageErrors', pageErrors, yamlLines) : ''),
  );
}
