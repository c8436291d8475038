import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Parameter } from './mutation.js';

const FILE = new URL('inert.yaml', import.meta.url);

/** Names of parameters that cannot change an answer, by the reason. `*` stands for any owner. */
export type InertList = Record<string, string[]>;

export function readInertList(): InertList {
  return parse(readFileSync(FILE, 'utf8')) as InertList;
}

function covers(pattern: string, name: string): boolean {
  const [start, end] = pattern.split('*');
  return end === undefined ? name === pattern : name.startsWith(start) && name.endsWith(end);
}

export function isInert(list: InertList, { name }: Parameter): boolean {
  return Object.values(list).some((patterns) => patterns.some((pattern) => covers(pattern, name)));
}

/** An entry is wrong if the engine has no such parameter, or if the suite shows that it changes an answer. */
export function faultsOfList(list: InertList, parameters: readonly Parameter[]): string[] {
  return Object.values(list)
    .flat()
    .flatMap((pattern) => {
      const covered = parameters.filter(({ name }) => covers(pattern, name));
      if (covered.length === 0) return [`inert.yaml lists ${pattern}, which the engine does not read.`];
      return covered
        .filter(({ state }) => state === 'noticed')
        .map(({ name, scenario }) => `inert.yaml lists ${name}, which changes an answer in ${scenario}.`);
    });
}
