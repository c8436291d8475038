import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import MarkdownIt from 'markdown-it';
import { curlCommand } from '../../reports/curl.js';
import { parseJsonText, toJsonText } from '../../reports/json-text.js';
import { REPORTS } from '../../reports/registry.js';
import type { Result } from '../../reports/result.js';
import { HOSTILE, HOSTILE_RESULT, failedWith, result, scenario } from './results.js';

const write = (kind: string, own: Result) => REPORTS.get(kind)!.one(own, {});
const CONTROL = /(?![\n\t])[\p{Cc}\u202e]/u;

describe('text from pages and targets stays text', () => {
  it('in the terminal', () => {
    expect(write('terminal', HOSTILE_RESULT))
      .not.to.match(CONTROL)
      .and.not.to.match(/^\s*::|##\[/m);
  });

  it('in annotations', () => {
    const lines = write('github', HOSTILE_RESULT).trimEnd().split('\n');
    expect(lines.map((line) => /^::(\w+) [^:]*::/.exec(line)?.[1])).to.deep.equal([
      'error',
      'error',
      'warning',
      'error',
      'notice',
    ]);
    expect(lines.join('')).not.to.match(CONTROL).and.not.to.include('##[');
  });

  it('in JUnit', () => {
    const xml = write('junit', HOSTILE_RESULT);
    expect([XMLValidator.validate(xml), CONTROL.test(xml)]).to.deep.equal([true, false]);
    const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml);
    expect(testsuites).to.include({ tests: '4', failures: '1', errors: '2', skipped: '1' });
  });

  it('in Markdown', () => {
    const html = new MarkdownIt({ html: true, linkify: true }).render(write('markdown', HOSTILE_RESULT));
    expect(html).not.to.match(/<(img|a|script|h1)\b/);
    expect(html.replace(/<pre>[^]*?<\/pre>/g, '')).not.to.include('@all');
  });

  it('in SARIF', () => {
    const { version, runs } = JSON.parse(write('sarif', HOSTILE_RESULT));
    const [{ message, locations }] = runs[0].results;
    expect([version, locations[0].physicalLocation.region]).to.deep.equal(['2.1.0', { startLine: 9 }]);
    expect(message.text).not.to.include('[a](');
    expect(locations[0].physicalLocation.artifactLocation.uri).to.match(/^[\w%./()'!*~-]+$/);
  });

  it('in a curl command', () => {
    const body = HOSTILE.replace('\0', '');
    const command = curlCommand({ method: 'PUT', path: "/a'b?c&d", body, contentType: 'application/json' });
    const words = execFileSync('sh', ['-c', command.replace(/^curl/, "printf '%s\\0'")], { encoding: 'utf8' }).split(
      '\0',
    );
    expect(words.slice(3, -1)).to.deep.equal([
      "http://127.0.0.1:9200/a'b?c&d",
      '-H',
      'Content-Type: application/json',
      '--data-raw',
      body,
    ]);
  });
});

describe('reports', () => {
  it("keeps Markdown within GitHub's limit, and says what it left out", () => {
    const many = Array.from({ length: 3000 }, (_item, at) => failedWith(`é${at}`.repeat(20)));
    const markdown = write('markdown', result(many));
    expect(Buffer.byteLength(markdown)).to.be.within(50_000, 65_536);
    expect(markdown).to.match(/more items, left out/);
  });

  it('keeps verified apart from only ran in every format', () => {
    const own = result([scenario(), scenario({ checks: 0 }), scenario({ checks: 0 })]);
    for (const kind of ['terminal', 'markdown', 'github', 'html'])
      expect(write(kind, own), kind).to.include('1 verified, 2 only ran');
    expect(write('junit', own).match(/value="only ran"/g)).to.have.length(2);
    expect(JSON.parse(write('sarif', own)).runs[0].properties.scenarios).to.include({ verified: 1, 'only ran': 2 });
  });

  it('names pages from the working folder', () => {
    expect(write('github', result([failedWith('guide')], { root: 'docs' }))).to.include(
      'file=docs/guide/a.adoc,line=9',
    );
  });

  it('reads and writes 64-bit integers beside strings that look like them', () => {
    const text =
      '{"a":-9223372036854775808,"b":"int64:1","c":"12345678901234567","d":0.12345678901234568,"__proto__":1}';
    expect(toJsonText(parseJsonText(text))).to.equal(text);
  });
});
