import { resolve } from 'node:path';
import { settingsResolver } from '../config/page-settings.js';
import type { Dependency } from '../files/page-files.js';
import { filesBelow, statOf } from '../files/paths.js';
import { extractPageFile } from './extract-page.js';
import type { Project } from './project.js';
import { selectPages } from './select-pages.js';

type Stamper = (dependency: Dependency) => string;

function stampOf(path: string | undefined): string {
  const stats = path === undefined ? undefined : statOf(path);
  return `${path} ${stats?.mtimeMs} ${stats?.size}`;
}

/** Looks at each path once, however many pages depend on it. */
function stamper(root: string): Stamper {
  const stamps = new Map<string, string>();
  return ({ path, kind }) => {
    const full = resolve(root, path);
    const stamp =
      stamps.get(path) ??
      (kind === 'folder' && statOf(full)?.isDirectory() ? filesBelow(full) : [full]).map(stampOf).join('\n');
    stamps.set(path, stamp);
    return stamp;
  };
}

/** Tells which pages have changed on disk since it was last asked, themselves or in what they depend on. */
export class ProjectChanges {
  private readonly seen = new Map<string, { dependencies: Dependency[]; stamp: string }>();
  private configStamp: string;

  private constructor(private readonly project: Project) {
    this.configStamp = stampOf(project.config.path);
  }

  static async from(project: Project): Promise<ProjectChanges> {
    const changes = new ProjectChanges(project);
    await changes.changedPages();
    return changes;
  }

  configChanged(): boolean {
    const before = this.configStamp;
    this.configStamp = stampOf(this.project.config.path);
    return this.configStamp !== before;
  }

  async changedPages(): Promise<string[]> {
    const { config, places, infer } = this.project;
    const stamp = stamper(config.root);
    const stampAll = (file: string, dependencies: readonly Dependency[] = []): string =>
      [stamp({ path: file, kind: 'file' }), ...dependencies.map(stamp)].join('\n');
    const changed = [...selectPages(config, places).keys()].filter(
      (file) => stampAll(file, this.seen.get(file)?.dependencies) !== this.seen.get(file)?.stamp,
    );
    const settingsOf = settingsResolver(config);
    for (const file of changed) {
      const settings = settingsOf(file);
      const { dependencies } = await extractPageFile(file, { ...settings, infer: settings.infer || infer });
      this.seen.set(file, { dependencies, stamp: stampAll(file, dependencies) });
    }
    return changed;
  }
}
