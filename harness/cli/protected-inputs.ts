import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isReportText } from '../../reports/recognition.js';
import { CONFIG_NAME, type Config } from '../config/config.js';
import { UsageError } from '../errors.js';
import { type Project, extractProject } from '../extraction/project.js';
import { destinationOf, identityOf } from '../files/file-identity.js';
import { filesBelow, statOf } from '../files/paths.js';

/** A file that is read, and what it is to the user. */
export interface Input {
  path: string;
  role: string;
}

const BASELINE_START = /^(#.*\r?\n)*schemaVersion: \d+\r?\nscenarios:/;

function filesIn(root: string, folder: string | undefined, role: string, kind = /(?:)/): Input[] {
  if (folder === undefined) return [];
  return filesBelow(resolve(root, folder)).flatMap((path) => (kind.test(path) ? { path, role } : []));
}

function configuredInputs(config: Config, env: Record<string, string | undefined>): Input[] {
  const { root } = config;
  const credentials = Object.values(config.targets ?? {})
    .flatMap(({ ca, cert, key }) => [ca ?? [], cert ?? [], key ?? []].flat())
    .map((file) => file.replace(/\$\{(\w+)\}/g, (_reference, name: string) => env[name] ?? ''));
  return [
    ...(config.path ? [{ path: config.path, role: 'the config' }] : []),
    ...credentials.map((file) => ({ path: resolve(root, file), role: "a target's certificate or key" })),
    ...[config, ...(config.overrides ?? [])].flatMap(({ setups, apiSpec, engine }) => [
      ...filesIn(root, setups, 'a fixture', /\.(console|ya?ml)$/),
      ...filesIn(root, apiSpec, 'an API description', /\.json$/),
      ...filesIn(root, engine?.configDir, "a file of the engine's configDir"),
    ]),
  ];
}

async function pageInputs(project: Project): Promise<Input[]> {
  const { root } = project.config;
  const named = project.places.length > 0 ? await extractProject(project) : [];
  const pages = [...named, ...(await extractProject({ ...project, places: [] }))];
  const read = pages.flatMap(({ file, dependencies }) =>
    dependencies.map(({ path }) => ({ path: resolve(root, path), role: `a file that ${file} reads` })),
  );
  return [...pages.map(({ file }) => ({ path: resolve(root, file), role: 'a page' })), ...read];
}

function contentOf(path: string): string {
  try {
    return statOf(path)?.isFile() ? readFileSync(path, 'utf8') : '';
  } catch {
    return 'unknown';
  }
}

function refusal(output: string, role: string, input = output): UsageError {
  const alias = input === output ? '' : ` (${input})`;
  return new UsageError(`${output} is ${role}${alias}, and a report would replace it. Name another file.`);
}

/** Whether or not they exist yet, and whatever they hold. */
export function refuseToReplace(outputs: readonly string[], inputs: readonly Input[]): void {
  const byIdentity = new Map(outputs.map((path) => [identityOf(path), path]));
  byIdentity.delete(undefined);
  for (const { path, role } of byIdentity.size > 0 ? inputs : []) {
    const output = byIdentity.get(identityOf(path));
    if (output !== undefined) throw refusal(output, role, path);
  }
}

/**
 * Guards all that the project reads, whichever pages this command is about. An earlier report is no input, although
 * `report.md` has a page's name, so the project is only searched when something else would be lost.
 */
export async function refuseToReplaceProject(
  outputs: readonly string[],
  open: () => Promise<Project>,
  env: Record<string, string | undefined>,
): Promise<void> {
  const atRisk = outputs.filter((path) => {
    const content = contentOf(path);
    if (basename(destinationOf(path)) === CONFIG_NAME) throw refusal(path, 'a config');
    if (BASELINE_START.test(content)) throw refusal(path, 'a baseline');
    return content.trim() !== '' && !isReportText(content);
  });
  if (atRisk.length === 0) return;
  const project = await open();
  refuseToReplace(atRisk, configuredInputs(project.config, env));
  refuseToReplace(atRisk, await pageInputs(project));
}
