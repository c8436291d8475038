import type { Section } from './page.js';

/** Follows the headings of a page, to know the section that a block is in. */
export class Outline {
  firstTitle?: string;
  private readonly open: { level: number; section: Section }[] = [];

  get current(): Section | undefined {
    return this.open.at(-1)?.section;
  }

  enter(level: number, title: string, anchor?: string): void {
    while ((this.open.at(-1)?.level ?? -1) >= level) this.open.pop();
    this.open.push({ level, section: { title, anchor, parent: this.current } });
    this.firstTitle ??= title;
  }
}
