import type { JavaMatch, JavaPattern } from '../../../regex/java/pattern.js';
import { checkDeadline } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { Opaque } from '../../values/objects.js';
import { JavaObject } from '../../values/value.js';

export type Pattern = JavaPattern;

export class Matcher extends JavaObject {
  readonly className = 'Matcher';
  private searchFrom = 0;

  constructor(
    readonly pattern: Opaque<JavaPattern>,
    readonly text: string,
    private latest?: JavaMatch,
  ) {
    super();
  }

  get match(): JavaMatch {
    if (!this.latest) throw javaError('IllegalStateException', 'No match found');
    return this.latest;
  }

  record(match: JavaMatch | undefined): boolean {
    this.latest = match;
    if (match) this.searchFrom = match.end + (match.start === match.end ? 1 : 0);
    return match !== undefined;
  }

  find(from = this.searchFrom): boolean {
    return this.record(withinDeadline(this.pattern).find(this.text, from));
  }

  override toString(): string {
    return `java.util.regex.Matcher[pattern=${this.pattern} region=0,${this.text.length} lastmatch=${this.latest?.group() ?? ''}]`;
  }

  reset(): this {
    this.latest = undefined;
    this.searchFrom = 0;
    return this;
  }
}

/** Each use of a pattern has a step budget of its own, so the clock bounds how many a script makes. */
export function withinDeadline({ content }: Opaque<JavaPattern>): JavaPattern {
  checkDeadline();
  return content;
}
