import type { TargetDescription } from '../../reports/result.js';
import { isWrite } from '../profiles/elasticsearch/request-effects.js';
import { HOLDINGS, type Holding, INDICES, isSystemName } from './holdings.js';
import type { HttpClient } from './http-client.js';
import type { Target, TargetRequest, TargetResponse } from './target.js';

function namesIn(path: string): string[] {
  return path
    .split(/[/,]/)
    .map((segment) => new URLSearchParams(`name=${segment.replaceAll('+', '%2B')}`).get('name') ?? '');
}

/** A server. It notes what each write can have made, so that a reset asks about nothing else. */
export class HttpTarget implements Target {
  private readonly touched = new Set<Holding>();
  private writes: { path: string; body?: string }[] = [];
  private hasScrolls = false;

  constructor(
    readonly client: HttpClient,
    readonly description: TargetDescription,
    /** The system's own things, as they were before the run. */
    private readonly protectedNames: readonly string[],
  ) {}

  send(request: TargetRequest): Promise<TargetResponse> {
    const [path, query = ''] = request.path.split('?');
    if (/(^|&)scroll=/.test(query)) this.hasScrolls = true;
    if (isWrite(request)) {
      for (const holding of HOLDINGS) if (holding.madeBy.test(path)) this.touched.add(holding);
      this.writes.push({ path, body: request.body });
    }
    return this.client.send(request);
  }

  async reset(): Promise<void> {
    if (this.hasScrolls) await this.client.send({ method: 'DELETE', path: '/_search/scroll/_all' });
    this.hasScrolls = false;
    for (const holding of HOLDINGS.filter((candidate) => this.touched.has(candidate))) {
      const names = (await holding.list(this.client)) ?? this.namesWritten(holding);
      const own = names.filter((name) => !isSystemName(name) || this.wasMadeByScenario(name));
      if (own.length > 0) await holding.remove(this.client, own);
      this.touched.delete(holding);
    }
    this.writes = [];
  }

  private wasMadeByScenario(name: string): boolean {
    const isNamed = ({ path, body }: { path: string; body?: string }): boolean =>
      namesIn(path).includes(name) || Boolean(body?.includes(`"${name}"`));
    return !this.protectedNames.includes(name) && this.writes.some(isNamed);
  }

  /** For a target that cannot list a kind of thing: the names that the scenario's own requests gave. */
  private namesWritten(holding: Holding): string[] {
    const names = this.writes.flatMap(({ path, body = '' }) => {
      if (holding !== INDICES) return holding.madeBy.test(path) ? namesIn(path).slice(-1) : [];
      return [
        ...namesIn(`/${path.split('/')[1]}`),
        ...[...body.matchAll(/"_index"\s*:\s*"([^"]+)"/g)].map(([, name]) => name),
      ];
    });
    return [...new Set(names)].filter((name) => /^[^_*][^*]*$/.test(name) && name !== 'settings');
  }
}
