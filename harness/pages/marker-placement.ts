import { PageError } from '../errors.js';
import type { Findings } from '../diagnostics/findings.js';
import { intendedMarker } from './markers.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Block } from './page.js';

type MarkedBlock = Pick<Block, 'markers' | 'error'>;

/** Follows a page line by line, and gives each marker to the block that it comes after. */
export class MarkerPlacement {
  private open?: MarkedBlock;
  private latest?: MarkedBlock;

  constructor(private readonly findings: Findings) {}

  blockEnded(block: MarkedBlock): void {
    this.open = this.latest = block;
  }

  /** A line that is no comment. Blank lines and list continuations leave the block open to markers. */
  content(text: string): void {
    if (!/^\s*\+?\s*$/.test(text)) this.open = undefined;
  }

  /** Prose that starts a new section, after which a stray marker cannot have meant the block before. */
  heading(): void {
    this.open = this.latest = undefined;
  }

  comment(comment: SourceLine): void {
    const name = intendedMarker(comment.text);
    if (!name) return;
    if (this.open) {
      this.open.markers.push(comment);
      return;
    }
    const message = `${name} follows no block. Move it to the line after the closing delimiter of its block.`;
    const error = this.findings.record(new PageError('marker-without-block', comment.line, message));
    // Without its modifiers, the block that it was meant for would be judged unfairly.
    if (this.latest && /^TEST(RESPONSE)?\s*\[/.test(comment.text)) this.latest.error ??= error;
  }
}
