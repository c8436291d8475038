import type { Trait } from '../../dialects/trait.js';
import type { ValueCheck } from './value-checks.js';

export interface ClusterSetting {
  /** `*` stands for a name that the user chooses. */
  key: string;
  check: ValueCheck;
  byDefault?: string | Trait<string>;
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
  deprecated?: Trait<boolean>;
}

type Eras = Pick<ClusterSetting, 'when' | 'deprecated'>;
export type Row = [key: string, check: ValueCheck, byDefault?: ClusterSetting['byDefault'], eras?: Eras];

export function below(prefix: string, rows: Row[], shared: Eras = {}): ClusterSetting[] {
  return rows.map(([key, check, byDefault, eras]) => ({ key: prefix + key, check, byDefault, ...shared, ...eras }));
}
