import * as z from 'zod';
import { DIALECT_NAMES } from '../../engine/light.js';
import { LINT_CODES } from '../diagnostics/codes.js';
import { strings, targetKeys, targetSchema } from './target-schema.js';

const percentage = z.number().min(0).max(100);

const engine = z.strictObject({
  version: z
    .string()
    .regex(/^\d+\.\d+(\.\d+\S*)?$/, 'expected a version such as "7.3.0"')
    .optional(),
  configDir: z.string().optional(),
});

const pageKeys = {
  dialect: z.enum(DIALECT_NAMES).optional(),
  setups: z.string().optional(),
  apiSpec: z.string().optional(),
  substitutions: z.record(z.string(), z.string()).optional(),
  engine: engine.optional(),
  infer: z.boolean().optional(),
  inferredSetup: strings.optional(),
  indexSetups: z.record(z.string(), z.string()).optional(),
};

const override = z.strictObject({ pages: strings, exclude: strings.optional(), ...pageKeys });

const severity = z.enum(['error', 'warning', 'info', 'off']).optional();
const rules = z.strictObject(Object.fromEntries(Object.keys(LINT_CODES).map((code) => [code, severity])));
const lint = z.strictObject({
  rules: rules.optional(),
  minTested: percentage.optional(),
  minVerified: percentage.optional(),
});
const compare = z.strictObject({ mask: strings.optional() });

export const configSchema = z.strictObject({
  pages: strings.optional(),
  exclude: strings.optional(),
  ...pageKeys,
  overrides: z.array(override).optional(),
  targets: z.record(z.string(), targetSchema).optional(),
  lint: lint.optional(),
  compare: compare.optional(),
});

export type ConfigFile = z.infer<typeof configSchema>;
export type PageKeys = Pick<ConfigFile, keyof typeof pageKeys>;

/** The keys that may stand in the mapping at `path`. */
export function keysAt(path: readonly PropertyKey[]): string[] {
  if (path.length === 0) return Object.keys(configSchema.shape);
  if (path[0] === 'targets') return targetKeys(path[2]);
  const sections: Record<PropertyKey, z.ZodObject> = { engine, rules, lint, compare };
  return Object.keys((sections[path[path.length - 1]] ?? override).shape);
}
