import type { Call } from './call.js';
import { namesIndices } from './index-effects.js';
import { ALIAS, DATA_STREAM, INDEX, SETTING, type Thing } from './inventory.js';
import { isPattern, matches, mentions, picked } from './names.js';

export interface Exchanged {
  call: Call;
  answer: string;
}

const ABOUT_NO_INDEX =
  /^_(analyze|ingest|scripts|render|bulk|reindex|aliases|m?get|(\w+_)?template|cluster\/settings)\b/;

function holdsDocuments({ noun }: Thing): boolean {
  return noun === INDEX || noun === ALIAS || noun === DATA_STREAM;
}

function covers({ segments: [first], route }: Call, index: string): boolean {
  if (first === undefined) return false;
  return namesIndices(first) ? picked(first.split(','), [index]).length > 0 : !ABOUT_NO_INDEX.test(route);
}

/** The word that the APIs of a kind have in their paths: `template`, `pipeline`, `snapshot`, `setting`. */
function isAbout({ route }: Call, { noun }: Thing): boolean {
  return (
    route.startsWith('_cluster/state') ||
    noun.split(' ').some((word) => route.toLowerCase().includes(word.toLowerCase()))
  );
}

/** The answer lists it, and the request did not ask for it by name. */
export function showsIn({ call, answer }: Exchanged, thing: Thing): boolean {
  const [first = ''] = call.segments;
  const isBroad = holdsDocuments(thing)
    ? !namesIndices(first) || isPattern(first)
    : first.startsWith('_') && isAbout(call, thing);
  return isBroad && mentions(answer, thing.name) && !mentions(`${call.route} ${call.body}`, thing.name);
}

/** Whether something that should not be there can have changed the answers to these requests. */
export function mayHaveSwayed(calls: readonly Call[], thing: Thing): boolean {
  if (thing.noun === SETTING) return true;
  return calls.some((call) => {
    if (mentions(`${call.segments.join(' ')} ${call.query} ${call.body}`, thing.name)) return true;
    if (holdsDocuments(thing)) return covers(call, thing.name);
    return (thing.covers ?? []).some(
      (pattern) => call.mayWrite && indexNamesIn(call).some((name) => matches(pattern, name)),
    );
  });
}

function indexNamesIn({ segments: [first = '_'], body }: Call): string[] {
  const inBody = [...body.matchAll(/"_?index"\s*:\s*"([^"]+)"/g)].map(([, name]) => name);
  return namesIndices(first) ? [first, ...inBody] : inBody;
}
