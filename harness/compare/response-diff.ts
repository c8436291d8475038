import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { Masks } from '../match/masks.js';
import { equalValues } from '../match/mismatches.js';
import type { Path } from '../match/stash.js';
import type { Answered, Steadier } from '../match/volatility.js';
import type { Profile } from '../profiles/profile.js';
import type { Exchange } from '../session/conversation.js';

export interface Divergence {
  path: Path;
  first?: Value;
  second?: Value;
}

/** Diffs the answers that two targets gave in one scenario. */
export class ResponseDiff {
  private readonly steady: Steadier[];

  constructor(
    private readonly profile: Profile,
    private readonly masks: Masks,
    requestText: string,
    sides: readonly Answered[],
  ) {
    this.steady = sides.map((side) => profile.volatility.steadier(requestText, side));
  }

  /** The status, else the warnings and the body. Plain text is compared by line, under the path `text`. */
  between(first: Exchange, second: Exchange): Divergence[] {
    if (first.status !== second.status)
      return [{ path: ['(status)'], first: this.statusOf(first), second: this.statusOf(second) }];
    const { path } = first.request;
    const api = this.profile.pages.apiName(path);
    const isMaskedTable = Array.isArray(first.body) && Array.isArray(second.body) && this.masks.hides(api, ['text']);
    return [
      ...this.diff(first.warnings.toSorted(), second.warnings.toSorted(), ['(warnings)'], api),
      ...(isMaskedTable ? [] : this.diff(this.steady[0](first.body, path), this.steady[1](second.body, path), [], api)),
    ];
  }

  private statusOf({ status, body }: Exchange): Value {
    return [status, ...[this.profile.volatility.errorReason(body) ?? []].flat()];
  }

  private diff(first: Value | undefined, second: Value | undefined, path: Path, api: string): Divergence[] {
    if (equalValues(first, second) || (first !== undefined && second !== undefined && this.masks.hides(api, path)))
      return [];
    if (Array.isArray(first) && Array.isArray(second)) {
      const longer = first.length < second.length ? second : first;
      return longer.flatMap((_item, at) => this.diff(first[at], second[at], [...path, at], api));
    }
    if (!isRecord(first) || !isRecord(second)) return [{ path, first, second }];
    const aligned = this.profile.volatility.align(first, second, path);
    const keys = new Set([...Object.keys(first), ...Object.keys(aligned)]);
    return [...keys].flatMap((key) => this.diff(valueAt(first, key), valueAt(aligned, key), [...path, key], api));
  }
}
