import type { ExtractedPage } from '../scenarios/scenario.js';

/** In scenarios. Each batch costs a start of Cucumber, and a large one at the end leaves a core idle. */
const SMALLEST_BATCH = 12;
const LARGEST_BATCH = 120;

/** Pages that wait to be run, while more may still come. */
export class PageQueue {
  /** The scenarios that have been added. */
  total = 0;
  isClosed = false;
  private waiting = 0;
  private readonly pages: ExtractedPage[] = [];
  private readonly listeners: (() => void)[] = [];

  static of(pages: readonly ExtractedPage[]): PageQueue {
    const queue = new PageQueue();
    for (const page of pages) queue.add(page);
    queue.close();
    return queue;
  }

  add(page: ExtractedPage): void {
    if (page.scenarios.length === 0) return;
    this.total += page.scenarios.length;
    this.putBack([page]);
  }

  putBack(pages: readonly ExtractedPage[]): void {
    for (const page of pages) {
      this.pages.push(page);
      this.waiting += page.scenarios.length;
    }
    this.announce();
  }

  close(): void {
    this.isClosed = true;
    this.announce();
  }

  async closed(): Promise<void> {
    while (!this.isClosed) await this.news();
  }

  /** Whole pages, since a page's scenarios may hand their target on. Empty only at the end. */
  async take(): Promise<ExtractedPage[]> {
    while (!this.isClosed && this.waiting < SMALLEST_BATCH) await this.news();
    const wanted = Math.min(LARGEST_BATCH, Math.max(SMALLEST_BATCH, this.waiting / 4));
    let [pages, scenarios] = [0, 0];
    while (pages < this.pages.length && scenarios < wanted) scenarios += this.pages[pages++].scenarios.length;
    this.waiting -= scenarios;
    return this.pages.splice(0, pages);
  }

  private news(): Promise<void> {
    return new Promise((resolve) => this.listeners.push(resolve));
  }

  private announce(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }
}
