import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { cacheFolder, whileLocked } from '../../real-server/cache.js';
import { PRODUCTS, type ProductName, type RealServer, startRealServer } from '../../real-server/index.js';

export interface OracleOptions {
  /** A running node of the launcher. Without it, one is started when an answer is needed. */
  url?: string;
  /** Use no answer that an earlier run has kept. */
  fresh?: boolean;
  configDir?: string;
}

/** A real server's answers. They are kept in the user's cache, so that only new questions need a running node. */
export class Oracle {
  private server?: Promise<RealServer>;
  private readonly askedNow = new Set<string>();

  constructor(
    readonly product: ProductName,
    private readonly options: OracleOptions = {},
  ) {}

  async url(): Promise<string> {
    const { url, configDir } = this.options;
    return url ?? (await (this.server ??= startRealServer({ product: this.product, configDir }))).url;
  }

  /** The answer to each question. A question's key must change whenever its answer can. */
  async answers<Question, Answer>(
    topic: string,
    questions: readonly Question[],
    keyOf: (question: Question) => string,
    ask: (url: string, questions: Question[]) => Promise<Answer[]>,
  ): Promise<Answer[]> {
    const folder = cacheFolder('answers', `${this.product}-${PRODUCTS[this.product].version}`, topic);
    const file = join(folder, 'answers.v8');
    const read = (): Map<string, Answer> =>
      existsSync(file) ? (deserialize(readFileSync(file)) as Map<string, Answer>) : new Map();
    const keys = questions.map(keyOf);
    const isOpen = (key: string): boolean => (this.options.fresh ? !this.askedNow.has(key) : !known.has(key));
    let known = read();
    if (keys.some(isOpen)) {
      await whileLocked(folder, async () => {
        known = read();
        const open = new Map(keys.flatMap((key, at) => (isOpen(key) ? [[key, questions[at]]] : [])));
        if (open.size === 0) return;
        console.error(`Asking ${this.product} about ${open.size} scenarios.`);
        const answers = await ask(await this.url(), [...open.values()]);
        for (const [at, key] of [...open.keys()].entries()) {
          known.set(key, answers[at]);
          this.askedNow.add(key);
        }
        writeFileSync(`${file}.draft`, serialize(known));
        renameSync(`${file}.draft`, file);
      });
    }
    return keys.map((key) => known.get(key) as Answer);
  }

  async close(): Promise<void> {
    await this.server?.then(
      (server) => server.stop(),
      () => undefined,
    );
  }
}
