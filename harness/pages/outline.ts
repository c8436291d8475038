import type { Section } from './page.js';

const ONLY_A_VARIABLE = /^\{+[^{}]*\}+$/;

/** Follows the headings of a page, to know the section that a block is in. */
export class Outline {
  firstTitle?: string;
  private readonly open: { level: number; section: Section }[] = [];

  get current(): Section | undefined {
    return this.open.at(-1)?.section;
  }

  /** `filled` is the title with its variables filled in. One that is only an unknown variable takes its parent's. */
  enter(level: number, title: string, filled: string, anchor?: string): void {
    while ((this.open.at(-1)?.level ?? -1) >= level) this.open.pop();
    const parent = this.current;
    const shownTitle = ONLY_A_VARIABLE.test(filled) ? (parent?.shownTitle ?? this.firstTitle ?? '') : filled;
    this.open.push({ level, section: { title, shownTitle, anchor, parent } });
    this.firstTitle ||= shownTitle;
  }
}
