// Messages that a later release words differently, though the fault and its place in the code are the same.
import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import * as traits from '../dialects/traits/errors.js';
import { EngineError } from '../errors.js';

interface Rewording {
  when: Trait<boolean>;
  /** The words of 7.3. */
  old: RegExp;
  /** With the groups of `old`. */
  words: string;
  /** Where the error became an `illegal_argument_exception`. */
  blamesRequest?: true;
}

const REWORDINGS: readonly Rewording[] = [
  {
    when: traits.CLASSES_ARE_OPENSEARCH,
    old: /^((?:No enum constant |unknown named object category \[)org\.)elasticsearch\./,
    words: '$1opensearch.',
  },
  {
    when: traits.NON_TEXT_BLAMES_REQUEST,
    old: /^Can't get text on a (\w+) at (\S+)$/,
    words: 'Expected text at $2 but found $1',
    blamesRequest: true,
  },
  {
    when: traits.SAYS_CANNOT_RESOLVE_SYMBOL,
    old: /^Variable \[(.*)\] is not defined\.$/,
    words: 'cannot resolve symbol [$1]',
  },
  {
    when: traits.SAYS_MAPPER_TYPE_DOES_NOT_EXIST,
    old: /^(Failed to parse mapping: )?[Nn]o handler for type (\[.*\] declared on field \[.*\])$/,
    words:
      '$1The mapper type $2 does not exist. It might have been created within a future version or requires a plugin to be installed. Check the documentation.',
  },
];

export function reworded(error: EngineError, dialect: Dialect): EngineError {
  const found = REWORDINGS.find(({ when, old }) => dialect.get(when) && old.test(error.message));
  if (!found) return error;
  const [status, type] = found.blamesRequest ? [400, 'illegal_argument_exception'] : [error.status, error.type];
  return new EngineError(status, type, error.message.replace(found.old, found.words), error.details);
}
