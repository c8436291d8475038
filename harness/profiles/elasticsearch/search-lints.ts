import { apiName } from './api-name.js';
import type { Chain, MarkedScenarios } from '../../scenarios/marked-scenarios.js';
import { indicesInPath, indicesWritten, isSearch, isWrite, writesDocuments } from './request-effects.js';
import type { PageRequest } from '../../snippets/request-block.js';
import type { Findings } from '../../diagnostics/findings.js';

/** No name stands for all indices. */
function covers(patterns: readonly string[], index: string): boolean {
  return (
    patterns.length === 0 ||
    patterns.some((pattern) => (pattern.includes('*') ? index.startsWith(pattern.split('*')[0]) : pattern === index))
  );
}

/** Follows a scenario's requests, to know what each search can see. */
class SearchWatch {
  /** By index, the line of its first write since a refresh. */
  private readonly unrefreshed = new Map<string, number>();
  private mayHaveDocuments = false;

  constructor(private readonly findings: Findings) {}

  follow({ blocks }: Chain): void {
    for (const { items, markers } of blocks) {
      this.mayHaveDocuments ||= markers.setups.length > 0 || items.some(({ kind }) => kind === 'steps');
      for (const item of items)
        if (item.kind === 'request' && !(markers.catch && item === items.at(-1))) this.hear(item);
    }
  }

  private hear(request: PageRequest): void {
    const named = indicesInPath(request);
    const refreshes = apiName(request.path) === '_refresh' || /[?&]refresh(=true|=wait_for|=)?(&|$)/.test(request.path);
    if (isSearch(request)) return this.judge(request, named);
    this.mayHaveDocuments ||= writesDocuments(request) || request.path.includes('/_restore');
    if (refreshes || (request.method === 'DELETE' && apiName(request.path) === 'index')) {
      const cleared = isWrite(request) ? indicesWritten(request) : named;
      for (const index of this.unrefreshed.keys()) if (covers(cleared, index)) this.unrefreshed.delete(index);
    } else if (writesDocuments(request)) {
      const written =
        apiName(request.path) === '_reindex' ? indicesWritten(request).slice(-1) : indicesWritten(request);
      for (const index of written) if (!this.unrefreshed.has(index)) this.unrefreshed.set(index, request.line);
    }
  }

  private judge({ line }: PageRequest, named: readonly string[]): void {
    const [, written] = [...this.unrefreshed].find(([index]) => covers(named, index)) ?? [];
    if (written) {
      const message = `This search cannot see what line ${written} wrote, since no refresh comes between them. Add ?refresh to the write.`;
      this.findings.add('unrefreshed-search', line, message);
    } else if (!this.mayHaveDocuments) {
      this.findings.add(
        'search-without-documents',
        line,
        'This search runs on no documents, so it shows only that the request is accepted.',
      );
    }
  }
}

export function lintSearches({ setup, scenarios }: MarkedScenarios, findings: Findings): void {
  // A setup that is skipped was not read, and no scenario runs without it.
  if (setup?.skipReason !== undefined) return;
  for (const scenario of scenarios) {
    const watch = new SearchWatch(findings);
    for (const chain of setup ? [setup, scenario] : [scenario]) watch.follow(chain);
  }
}
