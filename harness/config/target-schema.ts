import * as z from 'zod';

export const strings = z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(z.string()));

// A method, a path, and perhaps a JSON body.
const RESET_REQUEST = /^(GET|PUT|POST|DELETE|PATCH) +(\/[!-~]*)(?:\s+(\S[^]*))?$/;

function isRegExp(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

function texts(item: z.ZodType<string>): z.ZodOptional<z.ZodType<string[]>> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item)).optional();
}

const tolerate = z.strictObject({
  paths: texts(z.string().regex(/[^*.\s]/, 'expected a path that names a key, such as "_shards" or "**._type"')),
  extraKeys: z.boolean().optional(),
  scores: z.enum(['order', 'ignore']).optional(),
  warnings: texts(z.string().min(1).refine(isRegExp, 'expected a regular expression')),
  errors: z.enum(['status', 'type']).optional(),
});

const resetAction = z
  .strictObject({
    request: z
      .string()
      .trim()
      .regex(RESET_REQUEST, 'expected a method and a path, as in POST /test/reset')
      .transform((text) => {
        const [, method, path, body] = RESET_REQUEST.exec(text) ?? [];
        return { method, path, body: body as string | undefined };
      })
      .optional(),
    command: z
      .array(z.coerce.string(), 'expected a list, as in [./reset.sh, --all]: no shell splits it')
      .min(1)
      .optional(),
  })
  .refine(({ request, command }) => !request !== !command, 'expected either "request" or "command"');

// A union would say only "invalid input", whatever is wrong inside the mapping.
const reset = z.unknown().transform((value, context): z.infer<typeof resetAction> | 'none' => {
  if (value === 'none') return value;
  const parsed = typeof value === 'object' && value ? resetAction.safeParse(value) : undefined;
  if (parsed?.success) return parsed.data;
  const message = 'expected none, { request: POST /test/reset } or { command: [./reset.sh] }';
  for (const issue of parsed?.error.issues ?? [{ code: 'custom', message }]) context.addIssue({ ...issue });
  return z.NEVER;
});

const aws = z.strictObject({ region: z.string().min(1), service: z.string().min(1).optional() });

export const targetSchema = z.strictObject({
  url: strings,
  username: z.string().optional(),
  password: z.string().optional(),
  apiKey: z.string().optional(),
  bearerToken: z.string().optional(),
  headers: z.record(z.string(), z.string()).optional(),
  ca: z.string().optional(),
  cert: z.string().optional(),
  key: z.string().optional(),
  keyPassphrase: z.string().optional(),
  insecure: z.boolean().optional(),
  gzip: z.boolean().optional(),
  wait: z.number().min(0).optional(),
  profile: z.string().optional(),
  actsAs: z.string().optional(),
  reset: reset.optional(),
  aws: aws.optional(),
  tolerate: tolerate.optional(),
});

export type TargetConfig = z.infer<typeof targetSchema>;

/** The keys that may stand in a target, or in the mapping of it that `section` names. */
export function targetKeys(section: PropertyKey | undefined): string[] {
  const sections: Record<PropertyKey, z.ZodObject> = { tolerate, reset: resetAction, aws };
  return Object.keys((section === undefined ? targetSchema : sections[section]).shape);
}
