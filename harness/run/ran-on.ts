import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { toJsonText } from '../../reports/json-text.js';
import type { RanOn } from '../../reports/result.js';
import { digest } from '../files/digest.js';
import { VERSION } from '../package-version.js';
import type { ExtractedPage } from '../scenarios/scenario.js';

/** Checkouts on two systems may differ in their line ends. */
function fileDigest(path: string): string {
  try {
    return digest(readFileSync(path, 'latin1').replaceAll('\r\n', '\n'));
  } catch {
    return 'unreadable';
  }
}

/** What shards must share to be parts of one run. It holds no path of the machine, since each job has its own. */
export function describeInputs(pages: readonly ExtractedPage[], baseline: string | undefined): RanOn {
  const digests = new Map<string, string>();
  const digestOnce = (path: string): string => digests.get(path) ?? digests.set(path, fileDigest(path)).get(path) ?? '';
  const pageDigest = ({ file, settings: { root, ...settings }, scenarios, dependencies }: ExtractedPage): string => {
    const files = [file, ...dependencies.flatMap(({ path, kind }) => (kind === 'file' ? path : []))];
    const ids = scenarios.map(({ id }) => id);
    const described = toJsonText([settings, ids, files.map((own) => digestOnce(resolve(root, own)))]);
    return digest(described.replaceAll(JSON.stringify(root).slice(1, -1), ''));
  };
  return {
    docproof: VERSION,
    baseline: baseline === undefined ? undefined : fileDigest(baseline),
    pages: Object.fromEntries(pages.map((page) => [page.file, pageDigest(page)])),
  };
}
