import type { Json } from './body.js';
import { isReadOnly } from './play.js';
import { type Call, type Script, digestOf } from './scenario-file.js';

type Member = [key: string, value: Json];
type Pick = <T>(choices: readonly T[]) => T;
/** What stands in place of a member, and how to tell of it. */
type Breakage = (member: Member, pick: Pick) => { members: Member[]; what: string };

const SAMPLES = ['"many"', '7', '-1', '2.5', 'true', ['"a"', '"b"'], { members: [['value', '1']] }] satisfies Json[];

/** Choices depend on the seed and the one script alone, so that a new script changes no other's. */
function picker(seed: string): Pick {
  let turn = 0;
  return (choices) => choices[parseInt(digestOf(seed, turn++).slice(0, 8), 16) % choices.length];
}

function kindOf(json: Json): string {
  if (typeof json !== 'string') return Array.isArray(json) ? 'list' : 'object';
  return json.startsWith('"') ? 'string' : /\d/.test(json) ? 'number' : 'boolean';
}

function misspell(word: string, pick: Pick): string {
  const at = pick([...Array(word.length).keys()]);
  const [before, letter, after] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
  const slips = [
    before + after,
    before + after.slice(0, 1) + letter + after.slice(1),
    word.endsWith('s') ? word.slice(0, -1) : `${word}s`,
    word.replace(/(?<=.)_(.)/g, (_all, initial: string) => initial.toUpperCase()),
  ];
  return pick([...slips.filter((slip) => slip !== word && slip !== ''), before + letter + letter + after]);
}

const misspeltKey: Breakage = ([key, value], pick) => {
  const slip = misspell(key, pick);
  return { members: [[slip, value]], what: `"${slip}" for "${key}"` };
};

const wrongType: Breakage = ([key, value], pick) => {
  const other = pick([...SAMPLES, [value]].filter((sample) => kindOf(sample) !== kindOf(value)));
  return { members: [[key, other]], what: `a ${kindOf(other)} in "${key}"` };
};

const missingValue: Breakage = ([key, value], pick) => {
  const empty = Array.isArray(value) ? [] : typeof value === 'string' ? '""' : { members: [] };
  return pick<ReturnType<Breakage>>([
    { members: [], what: `no "${key}"` },
    { members: [], what: `no "${key}"` },
    { members: [[key, 'null']], what: `null in "${key}"` },
    { members: [[key, empty]], what: `an empty "${key}"` },
  ]);
};

function membersIn(json: Json): Member[] {
  if (typeof json === 'string') return [];
  if (Array.isArray(json)) return json.flatMap(membersIn);
  return json.members.flatMap((member) => [member, ...membersIn(member[1])]);
}

function replaced(json: Json, target: Member, others: Member[]): Json {
  if (typeof json === 'string') return json;
  if (Array.isArray(json)) return json.map((item) => replaced(item, target, others));
  const inPlaceOf = (member: Member): Member[] =>
    member === target ? others : [[member[0], replaced(member[1], target, others)]];
  return { members: json.members.flatMap(inPlaceOf) };
}

function breakBody(call: Call, body: Json, pick: Pick): [Call, string] {
  const target = pick(membersIn(body));
  const { members, what } = pick([misspeltKey, wrongType, missingValue])(target, pick);
  return [{ ...call, body: replaced(body, target, members) }, what];
}

function breakParameter(call: Call, pick: Pick): [Call, string] {
  const [path, query] = call.path.split('?');
  const parameters = query.split('&');
  const target = pick(parameters);
  const [name, value = ''] = target.split('=');
  const broken = pick([
    `${misspell(name, pick)}=${value}`,
    `${name}=${/^\d+$/.test(value) ? 'many' : '7'}`,
    `${name}=`,
  ]);
  const others = parameters.map((parameter) => (parameter === target ? broken : parameter));
  return [{ ...call, path: `${path}?${others.join('&')}` }, `${broken} for ${target}`];
}

function breakScript(origin: Script, pick: Pick): Script[] {
  const ways = origin.calls.flatMap((call, at) => {
    const { body, path } = call;
    const inBody = body && membersIn(body).length > 0 ? [{ at, apply: () => breakBody(call, body, pick) }] : [];
    const inPath = path.includes('?') ? [{ at, apply: () => breakParameter(call, pick) }] : [];
    // Most of what can go wrong is in the body.
    return [...inBody, ...inBody, ...inBody, ...inPath];
  });
  if (ways.length === 0) return [];
  const { at, apply } = pick(ways);
  const [call, what] = apply();
  return [{ ...origin, name: `${origin.name}, with ${what}`, calls: [...origin.calls.slice(0, at), call], origin }];
}

/** Breaks one request of each script: twice if it only reads, which costs the server far less. */
export function brokenScripts(valid: readonly Script[], seed: number): Script[] {
  return valid.flatMap((script) =>
    (isReadOnly(script) ? [0, 1] : [0]).flatMap((variant) =>
      breakScript(script, picker(digestOf(seed, variant, script.calls))),
    ),
  );
}
