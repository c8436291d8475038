// Writes engine/analysis/data/top-level-domains.ts. It asks two running servers, Elasticsearch 7.3 and OpenSearch 2,
// which names they take for top-level domains. Its arguments are their URLs, and then JSON files of candidates, such
// as `index.json` of several versions of the package `tlds`.
import { readFileSync } from 'node:fs';
import { domainToASCII } from 'node:url';
import { writeDataModule } from './data-module.js';

const [olderUrl, newerUrl, ...files] = process.argv.slice(2);
const names = files.flatMap((file) => JSON.parse(readFileSync(file, 'utf8')) as string[]);
const candidates = [...new Set(names.map((name) => domainToASCII(name)))].sort();

async function knownTo(url: string): Promise<string[]> {
  const body = JSON.stringify({ tokenizer: 'uax_url_email', text: candidates.map((name) => `a@b.${name}`).join(' ') });
  const response = await fetch(`${url}/_analyze`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  const { tokens } = (await response.json()) as { tokens: { token: string }[] };
  return candidates.filter((name) => tokens.some(({ token }) => token === `a@b.${name}`));
}

const [older, newer] = await Promise.all([knownTo(olderUrl), knownTo(newerUrl)]);
writeDataModule(
  'top-level-domains',
  ["The names in IANA's root zone that Lucene 8 knows, and the changes up to Lucene 9."],
  {
    TOP_LEVEL_DOMAINS: older.join(' '),
    DOMAINS_ADDED: newer.filter((name) => !older.includes(name)).join(' '),
    DOMAINS_REMOVED: older.filter((name) => !newer.includes(name)).join(' '),
  },
);
