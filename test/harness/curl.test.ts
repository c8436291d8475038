import { expect } from 'chai';
import { sourceLines } from '../../harness/files/source-lines.js';
import { parseCurlBlock } from '../../harness/infer/curl.js';
import { requestSyntax } from '../../harness/profiles/elasticsearch/request-syntax.js';
import { TracedText } from '../../harness/snippets/traced-text.js';
import { runPage } from './workspace.js';

const parse = (text: string) => parseCurlBlock(TracedText.fromLines(sourceLines(text)), requestSyntax);
const sent = (text: string) =>
  parse(text).map(({ method, path, headers, body }) =>
    [`${method} ${path}`, headers?.['content-type'], body].filter((part) => part !== undefined),
  );
const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';

describe('a curl command', () => {
  const cases: [command: string, ...requests: string[][]][] = [
    ['curl h/a -d x=1 -d y=2', ['POST /a', FORM, 'x=1&y=2']],
    ['curl h/a --json \'{"a":\' --json 1}', ['POST /a', JSON_TYPE, '{"a":1}']],
    ['curl h/a -H Content-Type: -d x', ['POST /a', '', 'x']],
    ['curl -G "h/a?v" --data-urlencode "q=b c&d" -d size=1', ['GET /a?v&q=b+c%26d&size=1']],
    ['curl -sSLkXDELETE --retry 3 -o /dev/null h/a', ['DELETE /a']],
    ['curl "h/{a,b}/_doc/[1-2]"', ['GET /a/_doc/1'], ['GET /a/_doc/2'], ['GET /b/_doc/1'], ['GET /b/_doc/2']],
    ['curl -I h/a --next -X PUT h/b', ['HEAD /a'], ['PUT /b']],
    ['curl -u "elastic:$PASSWORD" -H "Authorization: ApiKey ${KEY}" "${ES_URL}/a"', ['GET /a']],
    ['curl --cacert $HOME/ca.crt -u me:$(cat secret) https://$HOST:$PORT', ['GET /']],
    ['curl http://<host>:<port>/a', ['GET /a']],
    ['curl 2>/dev/null h/a > out.json -X PUT 2>&1 | jq .', ['PUT /a']],
    ['export I=pots\nURL="http://h/$I"\ncurl $URL/_count', ['GET /pots/_count']],
    ["curl h/_bulk --data-binary @- <<'EOF'\n$a\nb\nEOF\ncurl h/c", ['POST /_bulk', FORM, '$a\nb\n'], ['GET /c']],
    ['curl h/_bulk -d @- <<EOF\na\nb\nEOF', ['POST /_bulk', FORM, 'ab']],
    ["echo 'a' |\n  curl -T - h/a", ['PUT /a', '', 'a\n']],
    ['cat > f <<EOF\na\nEOF\ncurl h/a --data-binary @f', ['POST /a', FORM, 'a\n']],
    ["$ curl h/a\nit's output\n$ curl h/b", ['GET /a'], ['GET /b']],
    ['curl h/a?b=1&c=2', ['GET /a?b=1']],
  ];
  for (const [command, ...requests] of cases)
    it(`sends what curl does for ${JSON.stringify(command)}`, () => void expect(sent(command)).to.deep.equal(requests));

  it('is refused where only the shell or the disk knows what is sent', () => {
    expect(() => parse('curl h/$INDEX/_count')).to.throw('takes $INDEX from the shell');
    expect(() => parse('curl h/a -d "{\\"a\\": $N}"')).to.throw('takes $N from the shell');
    expect(() => parse('curl "$TARGET"')).to.throw('takes $TARGET from the shell');
    expect(() => parse('curl h/a -d @- < a.json')).to.throw('reads a local file');
    expect(() => parse('curl h/a -F a=b')).to.throw('--form');
  });

  it('has a defect where curl would stop, or no server would answer', () => {
    const defects = [
      'curl "h/_search?q=n:[1+TO+2]"',
      'curl -g "h/_search?q=n:[1+TO+2]"',
      'curl "h/a?q=b c"',
      'curl -X get h/a',
    ];
    expect(defects.map((text) => parse(text)[0].defect?.split('. ')[1])).to.deep.equal([
      'Add -g, or percent-encode them',
      undefined,
      'Write %20',
      'Write GET',
    ]);
  });

  it('has a defect for a name in brackets, and none for empty ones', () => {
    expect(['a[b]', 'a[]'].map((name) => Boolean(parse(`curl "h/?${name}=1"`)[0].defect))).to.deep.equal([true, false]);
  });

  it('fails where its reader would get an error', async () => {
    const bulk = (end: string) =>
      `curl h/a/_bulk -H 'Content-Type: application/x-ndjson' -d '{"index":{}}\n{"b":1}${end}'`;
    const page = ["curl -XPUT h/a/_doc/1 -d '{}'", bulk(''), bulk('\n')].map(
      (text, at) => `# ${at}\n\`\`\`sh\n${text}\n\`\`\`\n`,
    );
    const outcomes = await Promise.all(page.map(async (text) => (await runPage(text, { infer: true }, 'page.md'))[0]));
    expect(outcomes.map(({ status, failure }) => failure?.response?.status ?? status)).to.deep.equal([
      406,
      400,
      'passed',
    ]);
  });
});
