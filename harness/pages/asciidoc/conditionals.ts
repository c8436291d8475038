import type { Attributes } from './attributes.js';

export interface Conditional {
  kind: 'ifdef' | 'ifndef' | 'ifeval' | 'endif';
  names: string;
  /** The expression of `ifeval`, or the one line that `ifdef` guards. */
  text: string;
}

/** Whether a condition holds, and whether that rests on a guess. */
export interface Decision {
  holds: boolean;
  isAssumed: boolean;
}

const DIRECTIVE = /^(ifdef|ifndef|ifeval|endif)::([^[\s]*)\[(.{0,1000})\]$/;
const COMPARISON = /^([^=!<>]*[^\s=!<>])\s*(==|!=|<=|>=|<|>)\s*(\S.*)$/;

export function conditionalIn(line: string): Conditional | undefined {
  const [, kind, names, text] = DIRECTIVE.exec(line) ?? [];
  return kind ? { kind: kind as Conditional['kind'], names, text } : undefined;
}

function compare(left: string, operator: string, right: string): boolean {
  const isNumeric = [left, right].every((side) => /^-?\d+(\.\d+)?$/.test(side));
  const [first, second] = [left, right].map((side) => side.replace(/^(["'])(.*)\1$/, '$2'));
  const order = isNumeric ? Number(left) - Number(right) : Number(first > second) - Number(first < second);
  return (
    (order === 0 && /^[=<>]=$/.test(operator)) ||
    (order < 0 && /[<!]/.test(operator)) ||
    (order > 0 && /[>!]/.test(operator))
  );
}

/**
 * Decides conditions. A build may set any attribute that the page says nothing of, so the first condition on one is
 * taken to hold, and the page's later conditions agree with that: of two alternatives, one is read.
 */
export class Conditions {
  private readonly assumed = new Map<string, string | null>();

  constructor(private readonly attributes: Attributes) {}

  decide(conditional: Conditional): Decision {
    const unknown = this.namesIn(conditional).filter((name) => this.attributes.get(name) === undefined);
    const fresh = unknown.filter((name) => !this.assumed.has(name));
    const valueOf = (name: string): string | null | undefined => this.attributes.get(name) ?? this.assumed.get(name);
    for (const guess of fresh.length > 0 ? this.guesses(conditional) : []) {
      for (const name of fresh) this.assumed.set(name, guess);
      if (this.evaluate(conditional, valueOf)) break;
    }
    return { holds: this.evaluate(conditional, valueOf), isAssumed: unknown.length > 0 };
  }

  /** As Asciidoctor decides it with no attribute from outside, which is how a page's defaults are meant. */
  holdsByDefault(conditional: Conditional): boolean {
    return this.evaluate(conditional, (name) => this.attributes.get(name));
  }

  private namesIn({ kind, names, text }: Conditional): string[] {
    return kind === 'ifeval' ? [...text.matchAll(/\{([\w-]+)\}/g)].map(([, name]) => name) : names.split(/[,+]/);
  }

  private guesses({ kind, text }: Conditional): (string | null)[] {
    if (kind !== 'ifeval') return [kind === 'ifdef' ? '' : null];
    const [, left = '', , right = ''] = COMPARISON.exec(text.trim()) ?? [];
    const literal = (left.includes('{') ? right : left).replace(/^(["'])(.*)\1$/, '$2');
    return [literal, String(Number(literal) + 1), String(Number(literal) - 1), ''];
  }

  private evaluate({ kind, names, text }: Conditional, valueOf: (name: string) => string | null | undefined): boolean {
    if (kind === 'ifeval') {
      const [, left, operator, right] = COMPARISON.exec(text.trim()) ?? [];
      const filled = (side: string): string =>
        side.replace(/\{([\w-]+)\}/g, (_all, name: string) => valueOf(name) ?? '');
      return operator === undefined || compare(filled(left), operator, filled(right));
    }
    const isSet = (name: string): boolean => typeof valueOf(name) === 'string';
    const areSet = names.includes('+') ? names.split('+').every(isSet) : names.split(',').some(isSet);
    return areSet === (kind === 'ifdef');
  }
}
