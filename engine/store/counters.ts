/** What has happened to a shard since it was opened, for the statistics APIs. */
export class ShardCounters {
  indexed = 0;
  indexFailed = 0;
  deleted = 0;
  noopUpdates = 0;
  getsFound = 0;
  getsMissing = 0;
  /** Opening a shard refreshes it twice. */
  refreshes = 2;
  flushes = 0;
  merges = 0;
  mergedDocs = 0;
  /** Requests that wrote to it, with one operation or many. */
  writeRequests = 0;
  /** Index and delete operations by mapping type. */
  readonly byType = new Map<string, { indexed: number; deleted: number }>();

  countWrite(type: string, kind: 'indexed' | 'deleted'): void {
    const ofType = this.byType.get(type) ?? { indexed: 0, deleted: 0 };
    this.byType.set(type, ofType);
    ofType[kind]++;
    this[kind]++;
  }
}
