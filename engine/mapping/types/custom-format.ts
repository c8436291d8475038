import { illegalArgument } from '../../errors.js';
import type { ValueFormat } from '../field-type.js';

/** Only numbers and dates can be printed in a format of the request's choice. */
export function rejectCustomFormat({ name, type }: { name: string; type: string }, given: ValueFormat = {}): void {
  const custom = given.format !== undefined ? 'formats' : given.timeZone !== undefined ? 'time zones' : undefined;
  if (custom) throw illegalArgument(`Field [${name}] of type [${type}] does not support custom ${custom}`);
}
