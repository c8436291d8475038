// URLs after RFC 1738 and RFC 3986, and email addresses after RFC 5321, as grammars.
import { DOMAINS_ADDED, DOMAINS_REMOVED, TOP_LEVEL_DOMAINS } from '../data/top-level-domains.js';
import { type Grammar, any, either, literal, optional, seq, some, times } from '../text/scanner.js';

const ALPHANUMERIC = 'A-Za-z0-9';
const HEX = '0-9A-Fa-f';
const SUB_DELIMITERS = "!$&'()*+,;=";

/** Any number of unreserved, percent-encoded or given characters. */
function characters(allowed: string): Grammar {
  return any(either(`${ALPHANUMERIC}\\-._~${allowed}`, seq('%', HEX, HEX)));
}

function ipAddresses(): { v4: Grammar; v6: Grammar } {
  const octet = either(
    seq(times(0, 2, '0'), '0-9'),
    seq(optional('0'), '1-9', '0-9'),
    seq('1', '0-9', '0-9'),
    seq('2', '0-4', '0-9'),
    seq('2', '5', '0-5'),
  );
  const v4 = seq(octet, times(3, 3, '.', octet));
  const group = times(1, 4, HEX);
  const groups = (count: number): Grammar => seq(times(count, count, group, ':'), either(v4, seq(group, ':', group)));
  const tails = [groups(5), groups(4), groups(3), groups(2), groups(1), groups(0), group, seq()];
  const shortened = tails.map((tail, most) =>
    seq(most === 0 ? seq() : optional(times(0, most - 1, group, ':'), group), ':', ':', tail),
  );
  return { v4, v6: either(groups(6), ...shortened) };
}

function topLevelDomains(newer: boolean): string[] {
  const older = TOP_LEVEL_DOMAINS.split(' ');
  const removed = new Set(DOMAINS_REMOVED.split(' '));
  return newer ? [...older.filter((name) => !removed.has(name)), ...DOMAINS_ADDED.split(' ')] : older;
}

export function addressGrammars(newerDomains: boolean): Record<'url' | 'host' | 'domain' | 'email', Grammar> {
  const { v4, v6 } = ipAddresses();
  const label = seq(ALPHANUMERIC, optional(any(`${ALPHANUMERIC}\\-`), ALPHANUMERIC));
  const labels = seq(label, any('.', label));
  const domain = seq(labels, '.', either(...topLevelDomains(newerDomains).map(literal)), optional('.'));
  const numericHost = either(seq('\\[', v6, '\\]'), v4);
  const host = either(numericHost, domain);
  const anyHost = either(numericHost, labels);
  const port = seq(':', times(1, 5, '0-9'));
  const authority = seq(
    optional(characters(SUB_DELIMITERS), optional(':', characters(SUB_DELIMITERS)), '@'),
    anyHost,
    optional(port),
  );
  const query = seq('?', characters(`${SUB_DELIMITERS}:@/?`));
  const fragment = seq('#', characters(`${SUB_DELIMITERS}:@/?`));
  const httpTail = [port, some('/', characters(';:@&=')), query, fragment];
  const tailFrom = (first: number): Grammar => seq(...httpTail.slice(first).map((part) => optional(part)));
  const filePath = some('/', characters('?:@&='));
  const url = either(
    seq(literal('http'), optional('sS'), literal('://'), authority, tailFrom(1)),
    seq(host, either(...httpTail.map((part, index) => seq(part, tailFrom(index + 1))))),
    seq(literal('ftp://'), authority, filePath, optional(literal(';type='), 'aAiIdD'), optional(fragment)),
    seq(literal('file://'), optional(anyHost), filePath, optional(fragment)),
  );

  const quotedPair = seq('\\\\', '\\0-\\x7f');
  const quotable = '\\x01-\\x08\\x0b\\x0c\\x0e-\\x21\\x23-\\x5a\\x5e-\\x7e';
  const atom = either(
    some(`${ALPHANUMERIC}!#$%&'*+,\\-./=?^_\`{|}~`),
    seq('"', any(either(`${quotable}\\[\\]`, quotedPair)), '"'),
  );
  const bracketed = seq('\\[', any(either(`${quotable}"\\x7f`, quotedPair)), '\\]');
  return { url, host, domain, email: seq(atom, any('.', atom), '@', either(domain, bracketed)) };
}
