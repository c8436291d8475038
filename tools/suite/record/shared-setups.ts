import type { Target, TargetRequest, TargetResponse } from '../../../harness/targets/target.js';
import { isRead } from '../../conformance/agreement/play.js';

/** Keeps a server's data from one scenario to the next while they write the same, as those of one page mostly do. */
export class SharedSetups implements Target {
  readonly description: Target['description'];
  private writes: { key: string; request: TargetRequest; response: TargetResponse }[] = [];
  /** How many of `writes` the present scenario has made. */
  private made = 0;

  constructor(private readonly server: Target) {
    this.description = server.description;
  }

  async send(request: TargetRequest): Promise<TargetResponse> {
    const key = JSON.stringify(request);
    if (this.writes[this.made]?.key === key) return this.writes[this.made++].response;
    if (this.made < this.writes.length) await this.rewind();
    const response = await this.server.send(request);
    if (!isRead(request) || /[?&]refresh\b/.test(request.path))
      this.made = this.writes.push({ key, request, response });
    return response;
  }

  async reset(): Promise<void> {
    this.made = 0;
  }

  private async rewind(): Promise<void> {
    await this.server.reset();
    this.writes = this.writes.slice(0, this.made);
    for (const { request } of this.writes) await this.server.send(request);
  }
}
