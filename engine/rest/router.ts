import type { Dialect } from '../dialects/dialect.js';
import type { Route } from './route.js';

interface Endpoint {
  route: Route;
  segments: string[];
}

interface Branch {
  literals: Map<string, Branch>;
  placeholder?: Branch;
  endpoints: Map<string, Endpoint>;
}

export type RouteMatch =
  | { route: Route; pattern: string[]; parts: Map<string, string> }
  | { route?: undefined; pattern?: string[]; allowedMethods: string[] };

function newBranch(): Branch {
  return { literals: new Map(), endpoints: new Map() };
}

function isPlaceholder(segment: string): boolean {
  return segment.startsWith('{');
}

type PlaceholderRule = (at: number, length: number) => boolean;

/**
 * The server looks a path up several times, and lets a placeholder stand for an unknown segment first nowhere, then
 * at the start, then at the end, then anywhere. So `/books/_doc/_search` is a search, and not the document `_search`.
 */
const PASSES: PlaceholderRule[] = [(at) => at === 0, (at, length) => at === length - 1, () => true];

function literalBranch(root: Branch, segments: readonly string[]): Branch | undefined {
  return segments.reduce<Branch | undefined>((branch, segment) => branch?.literals.get(segment), root);
}

/** The first branch with endpoints that fits the path, trying literal segments first. */
function firstFit(
  branch: Branch | undefined,
  segments: readonly string[],
  at: number,
  rule: PlaceholderRule,
): Branch | undefined {
  if (!branch || at === segments.length) return branch?.endpoints.size ? branch : undefined;
  const literal = branch.literals.get(segments[at]);
  const placeholder = literal || rule(at, segments.length) ? branch.placeholder : undefined;
  return firstFit(literal, segments, at + 1, rule) ?? firstFit(placeholder, segments, at + 1, rule);
}

function* branchesFor(root: Branch, segments: readonly string[]): Generator<Branch | undefined> {
  yield literalBranch(root, segments);
  for (const rule of PASSES) yield firstFit(root, segments, 0, rule);
}

/** Finds the route of a request among those that a dialect has. Of two routes for one path, the first wins. */
export class Router {
  private readonly root = newBranch();

  private other?: Router;

  constructor(
    private readonly routes: readonly Route[],
    private readonly dialect: Dialect,
  ) {
    for (const route of routes) {
      if (route.when && !dialect.get(route.when)) continue;
      for (const path of route.paths) this.add(route, path);
    }
  }

  /** The router for another form of the same release. */
  speaking(dialect: Dialect): Router {
    return dialect === this.dialect ? this : (this.other ??= new Router(this.routes, dialect));
  }

  find(method: string, segments: readonly string[]): RouteMatch {
    const allowedMethods = new Set<string>();
    let pattern: string[] | undefined;
    for (const branch of branchesFor(this.root, segments)) {
      if (!branch) continue;
      const endpoint = branch.endpoints.get(method);
      if (endpoint) {
        const parts = new Map<string, string>();
        endpoint.segments.forEach((segment, at) => {
          if (isPlaceholder(segment)) parts.set(segment.slice(1, -1), segments[at]);
        });
        return { route: endpoint.route, pattern: endpoint.segments, parts };
      }
      for (const [other, { segments: otherPattern }] of branch.endpoints) {
        allowedMethods.add(other);
        pattern ??= otherPattern;
      }
    }
    return { pattern, allowedMethods: [...allowedMethods] };
  }

  private add(route: Route, path: string): void {
    const [methods, pattern] = path.split(' ');
    const segments = pattern.split('/').filter((segment) => segment !== '');
    let branch = this.root;
    for (const segment of segments) {
      const next = (isPlaceholder(segment) ? branch.placeholder : branch.literals.get(segment)) ?? newBranch();
      if (isPlaceholder(segment)) branch.placeholder = next;
      else branch.literals.set(segment, next);
      branch = next;
    }
    for (const method of methods.split('|')) {
      if (!branch.endpoints.has(method)) branch.endpoints.set(method, { route, segments });
    }
  }
}
