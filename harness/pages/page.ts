import type { PageSettings } from '../config/page-settings.js';
import type { Findings } from '../diagnostics/findings.js';
import type { PageError } from '../errors.js';
import type { PageFiles } from '../files/page-files.js';
import type { SourceLine } from '../files/source-lines.js';
import type { RequestSyntax } from '../snippets/request-syntax.js';
import type { Ledger } from './ledger.js';

/** All that the reading of one page may use. */
export interface PageContext {
  settings: PageSettings;
  findings: Findings;
  files: PageFiles;
  syntax: RequestSyntax;
  /** Whether the config takes a file for a page. */
  isPage: (file: string) => boolean;
}

export interface Section {
  /** What ids are made from, which no config changes. */
  title: string;
  /** With its variables filled in. */
  shownTitle: string;
  /** Only one that the author wrote. */
  anchor?: string;
  parent?: Section;
}

/** A warning that holds only if its block is tested. */
export interface Remark {
  code: string;
  line: number;
  message: string;
}

/** What readers see in a block. */
export interface BlockText {
  lines: SourceLine[];
  remarks?: Remark[];
  /** Why the text cannot be had, which is a page error only if the block is tested. */
  unreadable?: PageError;
}

/** A listing block or a fence, in any page format. */
export interface Block extends BlockText {
  /** The opening delimiter. */
  line: number;
  /** The attribute lists above it. */
  attributeLines?: SourceLine[];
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
  /** The prose after the last block. */
  closing: string;
  ledger: Ledger;
}
