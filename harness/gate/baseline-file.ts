import { stringify } from 'yaml';
import * as z from 'zod';
import { STATUSES, type Status, compareText } from '../../reports/result.js';
import { writeAtomically } from '../files/write-atomically.js';
import { YamlFile } from '../files/yaml-file.js';
import { checkSchemaVersion } from '../results/schema-version.js';

const BASELINE_VERSION = 1;
const HEADER = `# Known outcomes, written by docproof run --update-baseline.
# To say why, write an entry as "id: { status: failed, reason: … }". Updates keep the reason.
`;

export interface KnownOutcome {
  status: Status;
  reason?: string;
}

export interface Baseline {
  /** By scenario id. */
  scenarios: Map<string, KnownOutcome>;
  /** How many there are, by `file#code`. */
  pageErrors: Map<string, number>;
}

const outcome = z.preprocess(
  (entry) => (typeof entry === 'string' ? { status: entry } : entry),
  z.strictObject({ status: z.enum(STATUSES), reason: z.coerce.string().optional() }),
);
const baselineSchema = z.strictObject({
  schemaVersion: z.number(),
  scenarios: z.record(z.string(), outcome).nullish(),
  pageErrors: z.record(z.string(), z.int().min(1)).nullish(),
});

export function readBaseline(path: string): Baseline {
  const file = new YamlFile(path);
  checkSchemaVersion(path, file.document.get('schemaVersion'), BASELINE_VERSION, 'baseline');
  const { scenarios, pageErrors } = file.parse(baselineSchema, (at) =>
    at.length === 0 ? Object.keys(baselineSchema.shape) : ['status', 'reason'],
  );
  return { scenarios: new Map(Object.entries(scenarios ?? {})), pageErrors: new Map(Object.entries(pageErrors ?? {})) };
}

function sorted<T>(entries: Iterable<[string, T]>): Map<string, T> {
  return new Map([...entries].sort(([left], [right]) => compareText(left, right)));
}

export function writeBaseline(path: string, { scenarios, pageErrors }: Baseline): void {
  const entries = [...scenarios].map(([id, known]): [string, KnownOutcome | Status] => [
    id,
    known.reason ? known : known.status,
  ]);
  const content = {
    schemaVersion: BASELINE_VERSION,
    scenarios: sorted(entries),
    pageErrors: pageErrors.size > 0 ? sorted(pageErrors) : undefined,
  };
  writeAtomically(path, HEADER + stringify(content, { lineWidth: 0 }));
}
