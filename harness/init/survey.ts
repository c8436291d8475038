import { posix } from 'node:path';
import { stringify } from 'yaml';
import { CONFIG_NAME } from '../config/config.js';
import type { ConfigFile } from '../config/schema.js';
import { type FoundPages, REQUEST_FILE, findPages } from './find-pages.js';
import { type Release, engineFor, findRelease } from './find-release.js';
import type { Repository } from './repository.js';
import { SAMPLE_PAGE } from './sample-page.js';
import { findSites } from './site-generators.js';
import { type SourceTree, findSourceTree } from './source-tree.js';

/** What a repository holds, and the files that set docproof up for it. */
export interface Survey {
  /** A line each, for the person who ran `init`. */
  findings: string[];
  files: Map<string, string>;
}

const FIXTURE_FOLDER = 'docproof-setups';
const FORMATS: [name: string, ending: RegExp][] = [
  ['AsciiDoc', /\.(adoc|asciidoc|asc|txt)$/i],
  ['Markdown', /\.(md|markdown)$/i],
  ['MDX', /\.mdx$/i],
  ['YAML tests', /\.ya?ml$/i],
  ['request files', REQUEST_FILE],
];
const COMMENTS: Partial<Record<keyof ConfigFile, string>> = {
  pages: 'Paths are relative to this file.',
  infer: 'Examples without a marker are tested too.',
  dialect: 'The API era of the bundled engine.',
  setups: 'The fixtures that pages ask for with TEST[setup:NAME].',
  apiSpec: 'The API descriptions that YAML steps need.',
};
const TARGET_HINT = `
# A server to run on with --target staging. It must be empty, and is emptied between scenarios.
# targets:
#   staging:
#     url: https://search.example.com:9200
#     apiKey: \${STAGING_API_KEY}
`;

function configText(config: ConfigFile): string {
  const sections = Object.entries(config)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const comment = COMMENTS[key as keyof ConfigFile];
      return (comment ? `\n# ${comment}\n` : '') + stringify({ [key]: value }, { lineWidth: 0 });
    });
  return sections.join('').trimStart() + TARGET_HINT;
}

function starter(findings: string[]): Survey {
  const config = configText({ pages: ['docs/**/*.{adoc,md}'], dialect: '7' });
  return {
    findings: [...findings, 'no page with an example, so a sample page shows the way'],
    files: new Map([
      [CONFIG_NAME, config],
      ['docs/example.adoc', SAMPLE_PAGE],
    ]),
  };
}

function folderOfFirst(repository: Repository, name: RegExp): string | undefined {
  const file = repository.files.find((own) => name.test(own));
  return file && posix.dirname(file);
}

function describePages({ texts, marked, exclude }: FoundPages, infer: boolean): string[] {
  const formats = FORMATS.filter(([, ending]) => [...texts.keys()].some((file) => ending.test(file))).map(
    ([name]) => name,
  );
  const markers = `${marked === 0 ? 'none' : marked} with test markers, so ${infer ? 'unmarked examples are tested too' : 'only marked examples are tested (see --infer)'}`;
  const more = exclude.length > 8 ? ` and ${exclude.length - 8} more` : '';
  return [
    `${texts.size} ${texts.size === 1 ? 'page' : 'pages'} with examples (${formats.join(', ')}), ${markers}`,
    ...(exclude.length > 0
      ? [`what is no page of the manual, and is left out: ${exclude.slice(0, 8).join(', ')}${more}`]
      : []),
  ];
}

function describeRelease(release: Release): string {
  const { dialect, version } = engineFor(release);
  const nearest = release.version && !version ? `. The engine's nearest era is ${dialect}` : '';
  return `${release.product} ${release.version ?? release.era} (${release.evidence})${nearest}`;
}

function describeFixtures({ fixtures, computed, script }: SourceTree): string[] {
  const advice = `Pages that use them have a page error until you write ${FIXTURE_FOLDER}/NAME.yml`;
  return [
    ...(fixtures.size > 0 ? [`${fixtures.size} literal setups in ${script}`] : []),
    ...(computed.length > 0
      ? [`setups that ${script} makes with code, which is never run: ${computed.join(', ')}. ${advice}`]
      : []),
  ];
}

export async function surveyRepository(repository: Repository): Promise<Survey> {
  const tree = findSourceTree(repository);
  const sites = findSites(repository);
  const findings = sites.map(({ generator, config }) => `a site made with ${generator} (${config})`);
  const apiSpec = tree?.apiSpec ?? folderOfFirst(repository, /(^|\/)indices\.create\.json$/);
  const fixtures = [...(tree?.fixtures ?? [])];
  const setups =
    fixtures.length > 0 ? FIXTURE_FOLDER : folderOfFirst(repository, /(^|\/)setups\/[^/]+\.(console|ya?ml)$/);
  const found = await findPages(repository, {
    within: tree && [tree.docs],
    notPages: [...sites.flatMap(({ notPages }) => notPages), ...(tree?.excluded ?? []), ...(setups ? [setups] : [])],
    withYamlTests: !tree && apiSpec !== undefined,
  });
  if (found.texts.size === 0) return starter(findings);

  const release =
    tree?.release ??
    findRelease(
      repository,
      sites.map(({ config }) => config),
      [...found.texts.values()],
    );
  const { dialect, version } = engineFor(release);
  // Where most pages have markers, an example without one was left so on purpose.
  const infer = found.marked * 2 <= found.texts.size && !(tree && found.marked > 0);
  const config = configText({
    pages: found.pages,
    exclude: found.exclude.length > 0 ? found.exclude : undefined,
    infer: infer || undefined,
    dialect,
    engine: (version ?? tree?.configDir) ? { version, configDir: tree?.configDir } : undefined,
    setups,
    apiSpec,
    substitutions: tree?.substitutions,
  });
  findings.push(...describePages(found, infer), describeRelease(release));
  if (apiSpec !== undefined) findings.push(`API descriptions in ${apiSpec}`);
  if (tree) findings.push(...describeFixtures(tree));
  const fixtureFiles = fixtures.map(([name, steps]): [string, string] => [
    `${FIXTURE_FOLDER}/${name}.yml`,
    `# Copied from ${tree?.script} by docproof init.\n${steps.replace(/^\n/, '').trimEnd()}\n`,
  ]);
  return { findings, files: new Map([[CONFIG_NAME, config], ...fixtureFiles]) };
}
