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

export type RouteMatch = { route: Route; parts: Map<string, string> } | { route?: undefined; allowedMethods: string[] };

function newBranch(): Branch {
  return { literals: new Map(), endpoints: new Map() };
}

function isPlaceholder(segment: string): boolean {
  return segment.startsWith('{');
}

/** The branches that fit the path, those with literal segments first. */
function* branchesFor(branch: Branch | undefined, segments: readonly string[]): Generator<Branch> {
  if (!branch) return;
  if (segments.length === 0) {
    yield branch;
    return;
  }
  const [first, ...rest] = segments;
  yield* branchesFor(branch.literals.get(first), rest);
  yield* branchesFor(branch.placeholder, rest);
}

/** Finds the route of a request among those that a dialect has. Of two routes for one path, the first wins. */
export class Router {
  private readonly root = newBranch();

  constructor(routes: readonly Route[], dialect: Dialect) {
    for (const route of routes) {
      if (route.when && !dialect.get(route.when)) continue;
      for (const path of route.paths) this.add(route, path);
    }
  }

  find(method: string, segments: readonly string[]): RouteMatch {
    const allowedMethods = new Set<string>();
    for (const branch of branchesFor(this.root, segments)) {
      const endpoint = branch.endpoints.get(method);
      if (endpoint) {
        const parts = new Map<string, string>();
        endpoint.segments.forEach((segment, at) => {
          if (isPlaceholder(segment)) parts.set(segment.slice(1, -1), segments[at]);
        });
        return { route: endpoint.route, parts };
      }
      for (const other of branch.endpoints.keys()) allowedMethods.add(other);
    }
    return { allowedMethods: [...allowedMethods] };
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
