import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { PageUpdate } from '../../reports/result.js';
import { messageOf } from '../errors.js';
import { decodeText, encodeText, splitLines } from '../files/text-file.js';
import { isReadOnly, writeAtomically } from '../files/write-atomically.js';
import type { ExtractedPage } from '../scenarios/scenario.js';
import { editedText } from './page-edits.js';
import type { Revision } from './revision.js';
import { unifiedDiff } from './unified-diff.js';
import { type Extract, verifiedEdits } from './verified-edits.js';

function bytesAt(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** A page's file and those that it reads, as they were before the target was asked anything. */
export class PageFile {
  private readonly path: string;
  private readonly before = new Map<string, Buffer | undefined>();

  /** `known` lets pages share what they all read, such as a fixture. */
  constructor(
    readonly page: ExtractedPage,
    known: Map<string, Buffer | undefined>,
  ) {
    this.path = resolve(page.settings.root, page.file);
    const read = page.dependencies.filter(({ kind }) => kind === 'file');
    for (const path of [this.path, ...read.map((file) => resolve(page.settings.root, file.path))]) {
      if (!known.has(path)) known.set(path, bytesAt(path));
      this.before.set(path, known.get(path));
    }
  }

  /** Makes the revisions that are safe, in the file's own encoding and line ends. */
  async update(revisions: readonly Revision[], extract: Extract, write: boolean): Promise<PageUpdate> {
    const untouched = (reason: string): PageUpdate => ({
      file: this.page.file,
      diff: '',
      written: false,
      leftAlone: revisions.map(({ line }) => ({ line, reason })),
    });
    const edited = untouched('the page, or a file that it reads, was edited during the run. Run it again');
    const bytes = this.before.get(this.path);
    if (!bytes) return edited;
    const original = decodeText(bytes);
    const page = await extract(original.text);
    if (!this.wasReadAs(page)) return edited;

    const encodable = revisions.map((revision): Revision => {
      const { line, changes } = revision;
      if (encodeText({ ...original, text: changes.flatMap(({ after }) => after).join('') })) return revision;
      const reason = `the file's encoding, ${original.encoding}, cannot hold the new value`;
      return { line, changes: [], leftAlone: [{ line, reason }] };
    });
    const { changes, leftAlone } = await verifiedEdits(page, original.text, encodable, extract);
    // Nothing waits between this look and the write.
    if ([...this.before].some(([path, before]) => !isDeepStrictEqual(bytesAt(path), before))) return edited;
    if (changes.length > 0 && isReadOnly(this.path)) return untouched('the file is read-only');
    const content =
      write && changes.length > 0 && encodeText({ ...original, text: editedText(original.text, changes) });
    try {
      if (content) writeAtomically(this.path, content);
    } catch (error) {
      return untouched(messageOf(error));
    }
    const diff = unifiedDiff(splitLines(original.text.replace(/(\r\n|\r|\n)$/, '')), changes);
    return { file: this.page.file, diff, written: Boolean(content), leftAlone };
  }

  private wasReadAs({ scenarios }: ExtractedPage): boolean {
    const steps = new Map(scenarios.map((scenario) => [scenario.id, scenario.steps]));
    return this.page.scenarios.every((scenario) => isDeepStrictEqual(scenario.steps, steps.get(scenario.id)));
  }
}
