import { posix } from 'node:path';
import type { Repository } from './repository.js';

interface SiteGenerator {
  name: string;
  /** Its config file, as seen from the site's folder. */
  configs: string[];
  /** What that file says, where other programs have one of the same name. */
  says?: RegExp;
  /** Folders of the site that hold no page of today's manual: output, templates, and frozen releases. */
  notPages: string[];
}

const scripts = (name: string): string[] => ['js', 'ts', 'mjs', 'mts', 'cjs'].map((ending) => `${name}.${ending}`);

const GENERATORS: SiteGenerator[] = [
  { name: 'MkDocs', configs: ['mkdocs.yml', 'mkdocs.yaml'], notPages: ['site'] },
  { name: 'Docusaurus', configs: scripts('docusaurus.config'), notPages: ['build', 'versioned_docs', 'i18n'] },
  { name: 'VitePress', configs: scripts('.vitepress/config'), notPages: [] },
  {
    name: 'Hugo',
    configs: ['hugo.toml', 'hugo.yaml', 'config.toml'],
    says: /baseURL/i,
    notPages: ['public', 'themes', 'archetypes'],
  },
  { name: 'Sphinx', configs: ['conf.py'], says: /myst|sphinx|html_theme/i, notPages: ['_build'] },
  { name: 'Jekyll', configs: ['_config.yml', '_config.yaml'], notPages: ['_site', '_includes', '_layouts'] },
  { name: 'Antora', configs: ['antora.yml'], notPages: ['build', 'modules/*/examples', 'modules/*/partials'] },
  { name: "Elastic's docs-builder", configs: ['docset.yml', '_docset.yml'], notPages: [] },
  { name: 'Quarto', configs: ['_quarto.yml'], notPages: ['_site', '_book'] },
  { name: 'mdBook', configs: ['book.toml'], notPages: ['book'] },
];
const MAX_DEPTH = 2;

export interface Site {
  generator: string;
  config: string;
  /** Globs. */
  notPages: string[];
}

export function findSites(repository: Repository): Site[] {
  const folders = new Set(['.', ...repository.files.map((file) => posix.dirname(file))]);
  return [...folders]
    .filter((folder) => folder.split('/').length <= MAX_DEPTH)
    .flatMap((folder) =>
      GENERATORS.flatMap(({ name, configs, says, notPages }): Site[] => {
        const config = configs.map((file) => posix.join(folder, file)).find((file) => repository.has(file));
        if (config === undefined || (says && !says.test(repository.read(config)))) return [];
        return [{ generator: name, config, notPages: notPages.map((own) => posix.join(folder, own, '**')) }];
      }),
    );
}
