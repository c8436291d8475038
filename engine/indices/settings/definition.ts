import type { Trait } from '../../dialects/trait.js';
import * as is from './value-checks.js';

/**
 * When a setting may change: `dynamic` at any time, `static` while the index is closed, `final` never.
 * Only the server sets a `private` one.
 */
export type Mutability = 'dynamic' | 'static' | 'final' | 'private';

export interface SettingDefinition {
  mutability: Mutability;
  /** Absent where the server lists no default. An array marks a setting that takes a list. */
  fallback?: string | string[] | Trait<number | string>;
  check: is.ValueCheck;
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
  deprecated?: Trait<boolean>;
}

type Fallback = SettingDefinition['fallback'];
type Eras = Pick<SettingDefinition, 'when' | 'deprecated'>;

function definer(mutability: Mutability) {
  return (fallback: Fallback, check: is.ValueCheck = is.anyText, eras: Eras = {}): SettingDefinition => ({
    mutability,
    fallback,
    check,
    ...eras,
  });
}

export const [dynamic, whenClosed, final, managed] = (['dynamic', 'static', 'final', 'private'] as const).map(definer);
