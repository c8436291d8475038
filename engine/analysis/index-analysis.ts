import { unsupported } from '../errors.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexAnalysis } from './analyzer.js';

/** The analyzers of an index. Every key of `indexSettings` starts with `index.`. Throws the real errors. */
export function buildIndexAnalysis(_indexSettings: Settings, _node: Node): IndexAnalysis {
  throw unsupported('text analysis');
}
