import type { Diagnostic } from 'vscode-languageserver';
import type { Progress } from './check.js';
import { EditorThread } from './editor-thread.js';
import type { PageBuffer } from './open-page.js';
import { afterWork, workClock } from './work-clock.js';

/** A scenario that takes longer leaves the quick lane, so that the rest of the page does not wait for it. */
const SLOW_MS = 1500;
const QUESTION_MS = 10_000;

export interface Documents {
  /** `undefined` once it is closed. */
  bufferOf(uri: string): PageBuffer | undefined;
  publish(uri: string, problems: Diagnostic[]): void;
}

/** The scenarios of a page share the problems of its setup. */
function distinct(problems: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(problems.map((problem) => [JSON.stringify([problem.range, problem.message]), problem])).values()];
}

/** Checks each open page's latest text: the quick scenarios at once, and the slow ones aside, until the next edit. */
export class Checker {
  private readonly quick = new EditorThread();
  private readonly asides = new Map<string, EditorThread>();
  private readonly slow = new Set<string>();
  private readonly waiting = new Set<string>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly documents: Documents) {
    this.quick.start();
  }

  /** Edits that come while a check is under way are checked together. */
  changed(uri: string): void {
    this.asides.get(uri)?.end();
    this.asides.delete(uri);
    if (this.waiting.has(uri)) return;
    this.waiting.add(uri);
    void this.inTurn(() => this.check(uri));
  }

  /** Gives `undefined` rather than wait for a slow scenario. */
  ask(kind: 'hover' | 'fixes', uri: string, line: number): Promise<unknown> {
    return this.inTurn(async () => {
      const buffer = this.documents.bufferOf(uri);
      const timer = setTimeout(() => this.quick.end(), QUESTION_MS);
      const answer = buffer && (await this.quick.run({ kind, buffer, line, slow: [...this.slow] }));
      clearTimeout(timer);
      return answer?.value;
    });
  }

  close(): void {
    for (const thread of [this.quick, ...this.asides.values()]) thread.end();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.turn.then(work);
    this.turn = turn.catch(() => undefined);
    return turn;
  }

  private async check(uri: string): Promise<void> {
    this.waiting.delete(uri);
    const buffer = this.documents.bufferOf(uri);
    if (!buffer) return;
    const problems: Diagnostic[] = [];
    const publish = (): void => {
      if (!this.waiting.has(uri) && this.documents.bufferOf(uri)) this.documents.publish(uri, distinct(problems));
    };
    let [running, hasSlow] = ['', false];
    let timer: NodeJS.Timeout | undefined;
    const isDone = await this.quick.run({ kind: 'check', buffer, slow: [...this.slow], lane: 'quick' }, (progress) => {
      clearInterval(timer);
      if (progress.kind === 'found') problems.push(...progress.problems);
      hasSlow ||= progress.kind === 'left out';
      running = progress.kind === 'starting' ? progress.key : '';
      if (running) timer = afterWork(SLOW_MS, () => this.quick.end());
    });
    clearInterval(timer);
    if (!isDone && running) {
      this.slow.add(running);
      return this.changed(uri);
    }
    publish();
    if (hasSlow && !this.waiting.has(uri)) this.checkAside(uri, buffer, problems, publish);
  }

  private checkAside(uri: string, buffer: PageBuffer, problems: Diagnostic[], publish: () => void): void {
    const thread = new EditorThread();
    this.asides.set(uri, thread);
    let started = { key: '', worked: workClock() };
    const hear = (progress: Progress): void => {
      if (progress.kind === 'starting') started = { key: progress.key, worked: workClock() };
      if (progress.kind !== 'found') return;
      // The work of another thread can make any scenario look slow once.
      if (started.worked() < SLOW_MS / 2) this.slow.delete(started.key);
      problems.push(...progress.problems);
      publish();
    };
    void thread.run({ kind: 'check', buffer, slow: [...this.slow], lane: 'slow' }, hear).then(() => thread.end());
  }
}
