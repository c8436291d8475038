import type { Header } from './request-headers.js';

/** The part of a profile that reading a request consults. */
export interface RequestSyntax {
  /** Whether the body of a request to this path is one JSON value a line. */
  takesNdjson(path: string): boolean;
  /** Why a request that a page shows is for another program than the target. */
  elsewhere(url: string, headers: readonly Header[]): string | undefined;
  /** Whether the credentials that a page shows are part of its example, and not just its author's. */
  sendsCredentials: boolean;
}
