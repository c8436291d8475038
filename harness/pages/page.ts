import type { PageSettings } from '../config/page-settings.js';
import type { Findings } from '../diagnostics/findings.js';
import type { PageError } from '../errors.js';
import type { PageFiles } from '../files/page-files.js';
import type { SourceLine } from '../files/source-lines.js';

/** All that the reading of one page may use. */
export interface PageContext {
  settings: PageSettings;
  findings: Findings;
  files: PageFiles;
}

export interface Section {
  title: string;
  /** Only one that the author wrote. */
  anchor?: string;
  parent?: Section;
}

/** A listing block or a fence, in any page format. */
export interface Block {
  /** The opening delimiter. */
  line: number;
  lines: SourceLine[];
  language?: string;
  name?: string;
  section?: Section;
  /** The markers after it, each without its comment syntax. */
  markers: SourceLine[];
  /** The prose between the block before and this one, headings included. */
  leadIn: string;
  /** It stands in a comment, so readers never see it. */
  hidden: boolean;
  needsXPack: boolean;
  /** It, or what follows it, breaks a rule of the format. Already reported. */
  error?: PageError;
}

export interface Page {
  title?: string;
  blocks: Block[];
}
