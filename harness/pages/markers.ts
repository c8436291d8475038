import { distance } from 'fastest-levenshtein';
import { RELEASE_WORDS, type ReleaseLimits } from '../config/releases.js';
import { PageError } from '../errors.js';
import { type Rewrite, SUBSTITUTION, checkSubstitution } from '../snippets/rewrite.js';
import { checkCatch } from '../snippets/expected-error.js';
import { nearestWord, suggestion } from '../suggestion.js';
import type { SourceLine } from '../files/source-lines.js';

export const MARKER_NAMES = [
  'CONSOLE',
  'NOTCONSOLE',
  'TEST',
  'TESTRESPONSE',
  'TESTSETUP',
  'TEARDOWN',
  'AUTOSENSE',
] as const;
export type MarkerName = (typeof MARKER_NAMES)[number];

export const MODIFIERS: Partial<Record<MarkerName, string[]>> = {
  TEST: [
    's/',
    'continued',
    'setup:',
    'teardown:',
    'skip:',
    'catch:',
    'warning:',
    'skip_shard_failures',
    'feature:',
    'module:',
    'releases:',
    'since:',
  ],
  TESTRESPONSE: ['s/', 'skip:', 'non_json', '_cat', 'only:', 'releases:', 'since:'],
};

export interface FixtureUse {
  name: string;
  line: number;
}

/** All that the markers of one block say. Each flag is the line of the marker that set it. */
export interface Markers extends ReleaseLimits {
  names: Map<MarkerName, number>;
  rewrites: Rewrite[];
  continued?: number;
  skip?: { reason: string; line: number };
  setups: FixtureUse[];
  teardowns: FixtureUse[];
  catch?: string;
  warnings: string[];
  skipShardFailures?: number;
  feature?: string;
  modules?: string[];
}

export function noMarkers(): Markers {
  return { names: new Map(), rewrites: [], setups: [], teardowns: [], warnings: [] };
}

function splitMarker(text: string): { word: string; rest: string } {
  const [, word, rest] = /^([A-Za-z_-]*(?: (?:RESPONSE|SETUP|DOWN|CONSOLE)\b)?)(.*)$/s.exec(text.trim()) ?? [
    '',
    '',
    '',
  ];
  return { word, rest: rest.trim() };
}

/** The marker that a comment is, or is a slip for. Prose that merely starts with such a word is neither. */
export function intendedMarker(comment: string): MarkerName | undefined {
  const { word, rest } = splitMarker(comment);
  const isShouted = word === word.toUpperCase();
  const hasModifiers =
    /^[[(]/.test(rest) || (isShouted && /^:?\s*(s\/|continued\b|(setup|skip|catch|warning):)/.test(rest));
  if (!hasModifiers && !/^[\].:]?$/.test(rest)) return undefined;
  const exact = MARKER_NAMES.find((name) => name === word.toUpperCase());
  if (exact || (!isShouted && !hasModifiers)) return exact;
  const near = MARKER_NAMES.find((name) => name === nearestWord(word, MARKER_NAMES));
  if (!near || hasModifiers) return near;
  // Bare words such as TEXT and REST are one letter from TEST, so only its own letters count there.
  if (near === 'TEST') return /^[TES]{3,5}$/.test(word) ? near : undefined;
  return distance(word, near) <= 2 ? near : undefined;
}

function checkRelease(word: string, line: number): string {
  if (RELEASE_WORDS.includes(word)) return word;
  throw new PageError('invalid-modifier', line, `There is no release "${word}". ${suggestion(word, RELEASE_WORDS)}`);
}

/** Reads one modifier into `markers`, and gives what follows it. */
function readModifier(text: string, marker: MarkerName, line: number, markers: Markers): string {
  const allowed = MODIFIERS[marker] ?? [];
  const [head] = /^s\/|^[^\s:]*:?/.exec(text) ?? [''];
  if (!allowed.includes(head) && head !== 'skip') {
    const other = marker === 'TEST' ? 'TESTRESPONSE' : 'TEST';
    const advice = MODIFIERS[other]?.includes(head) ? `It belongs in ${other}[…].` : suggestion(head, allowed);
    throw new PageError('unknown-modifier', line, `${marker} has no modifier "${head}". ${advice}`);
  }
  const rest = text.slice(head.length).trimStart();
  const take = (pattern: RegExp, example: string): string => {
    const value = pattern.exec(rest)?.[0];
    if (value) return value;
    throw new PageError('invalid-modifier', line, `"${head}" needs a value, as in ${head}${example}.`);
  };
  switch (head) {
    case 's/': {
      const substitution = checkSubstitution(SUBSTITUTION.exec(text)?.[0] ?? text, line);
      markers.rewrites.push({ text: substitution, line });
      return text.slice(substitution.length);
    }
    case 'setup:':
    case 'teardown:': {
      const names = take(/^[^\s,]+(\s*,\s*[^\s,]+)*/, 'name');
      const uses = names.split(',').map((name) => ({ name: name.trim(), line }));
      (head === 'setup:' ? markers.setups : markers.teardowns).push(...uses);
      return rest.slice(names.length);
    }
    case 'feature:':
      markers.feature = take(/^[\w.-]+(?!\S)/, 'match_phrase');
      return rest.slice(markers.feature.length);
    case 'since:': {
      const version = take(/^7\.\d+(?!\S)/, '7.7');
      markers.sinceMinor = Number(version.slice(2));
      return rest.slice(version.length);
    }
    case 'module:':
    case 'releases:':
    case 'only:': {
      const list = take(/^\S+/, { 'module:': 'reindex', 'releases:': 'opensearch', 'only:': 'hits.hits._id' }[head]);
      if (head === 'only:') markers.rewrites.push({ text: head + list, line });
      else if (head === 'module:') markers.modules = list.split(',');
      else markers.releases = list.split(',').map((word) => checkRelease(word, line));
      return rest.slice(list.length);
    }
    case 'catch:':
      markers.catch = checkCatch(take(/^\/(?:[^\\/]|\\.)*\/(?=\s|$)|^\/.*\/|^\S+/, 'missing'), line);
      return rest.slice(markers.catch.length);
    case 'skip':
    case 'skip:':
      markers.skip = { reason: rest.trim(), line };
      return '';
    case 'warning:':
      markers.warnings.push(take(/^.+/, 'the text of the warning').trim());
      return '';
    case 'continued':
      markers.continued = line;
      return rest;
    case 'skip_shard_failures':
      markers.skipShardFailures = line;
      return rest;
    default:
      markers.rewrites.push({ text: 'non_json', line });
      return rest;
  }
}

/** Adds a marker to `markers`. One with a fault still counts as the marker that was meant, and then throws. */
export function readMarker({ text, line }: SourceLine, markers: Markers): void {
  const name = intendedMarker(text);
  if (!name) return;
  const { word, rest } = splitMarker(text);
  const meant = name === 'AUTOSENSE' ? 'CONSOLE' : name;
  if (!markers.names.has(meant)) markers.names.set(meant, line);
  if (name === 'AUTOSENSE')
    throw new PageError('obsolete-marker', line, 'AUTOSENSE is obsolete. Write CONSOLE instead.');
  if (word !== name) throw new PageError('unknown-marker', line, `There is no marker "${word}". Did you mean ${name}?`);
  if (rest === '') return;
  if (!MODIFIERS[name]) {
    throw new PageError('invalid-marker', line, `${name} takes nothing after it. Put modifiers in a TEST[…] line.`);
  }
  if (!rest.startsWith('['))
    throw new PageError('invalid-marker', line, `Modifiers stand in brackets: write ${name}[…].`);
  if (!rest.endsWith(']')) {
    throw new PageError('unclosed-marker', line, `${name}[ has no closing "]". Add it at the end of this line.`);
  }
  let modifiers = rest.slice(1, -1).trim();
  while (modifiers !== '') modifiers = readModifier(modifiers, name, line, markers).trimStart();
}
