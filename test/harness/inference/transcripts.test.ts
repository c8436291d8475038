import { expect } from 'chai';
import { STORE, fence, lastOf, project, returns, verdicts, warnings } from './pages.js';

const COUNT = 'curl localhost:9200/shelf/_count';
const JSON_TYPE = "-H 'Content-Type: application/json'";
const shell = (text: string) => fence(text, 'sh');
const last = async (page: string) => (await verdicts(STORE + page)).at(-1);

describe('an answer in the block of its request', () => {
  const forms: [name: string, block: string, language?: string][] = [
    ['a transcript', `$ ${COUNT}\n{\n  "count": N\n}`, 'console'],
    ['a command without a prompt', `${COUNT}\n\n{ "count": N }`],
    ['second prompts', `me@box:~$ ${COUNT} \\\n> ${JSON_TYPE} -d '{\n> }'\n{ "count": N }`],
    ['a here-document', `${COUNT} ${JSON_TYPE} -d @- <<END\n{ }\nEND\n{ "count": N }`],
    ['a comment', `${COUNT} | jq .\n# => {\n#   "count": N\n# }`],
    ['a container', `$ docker exec -it node ${COUNT}\n{ "count": N }`],
    ['a table', `$ curl 'localhost:9200/_cat/count?v&h=count'\ncount\nN`],
    ['an idle prompt', `$ ${COUNT}\n{ "count": N }\n$`],
    ['a table in Console', 'GET _cat/count?v&h=count\n\ncount\nN', 'json'],
    ['a label', 'GET /shelf/_count\n\n// Response\n{ "count": N }', 'console'],
    ['a label after a body', 'GET /shelf/_count\n{ }\n\nOutput:\n{ "count": N }', 'json'],
    ['raw HTTP', 'GET /shelf/_count HTTP/1.1\n\nHTTP/1.1 200 OK\n\n{ "count": N }', 'http'],
  ];
  for (const [name, block, language = 'sh'] of forms) {
    it(`is compared: ${name}`, async () => {
      const showing = (count: string) => fence(block.replace(/\bN\b/, count), language);
      expect(await verdicts(`${STORE}${showing('1')}Again:\n\n${showing('2')}`)).to.deep.equal([
        'passed',
        'passed 1',
        'failed 1',
      ]);
    });
  }

  it('is mended where it stands', async () => {
    const page = (count: number) => STORE + shell(`${COUNT}\n# => { "count": ${count} }`);
    const { cli, read } = project(page(2));
    await cli(['run', '--update']);
    expect(read('page.md')).to.equal(page(1));
  });

  it('gets a warning if another command follows', async () => {
    expect(await warnings(shell(`$ ${COUNT}\n{ "count": 1 }\n$ ${COUNT}`))).to.deep.equal(['unchecked-response 3']);
  });

  it('gets a warning if it is the output of two requests', async () => {
    expect(await warnings(shell(`${COUNT} && ${COUNT}\n{ "count": 1 }`))).to.deep.equal(['unchecked-response 3']);
  });

  for (const transcript of [
    "$ curl -so /dev/null -w '%{http_code}' localhost:9200/_cat/indices\n200",
    '$ curl localhost:9200/_cat/indices > saved.txt\nDone',
    '$ curl localhost:9200/_cat/indices\ncurl: (7) Failed to connect',
    `${COUNT} && curl localhost:9200/shelf/_doc/1\n{ "count": 1 }`,
  ]) {
    it(`is not the output of ${transcript.split('\n')[0]}`, async () => {
      expect(await last(shell(transcript))).to.equal('passed');
    });
  }

  it("is not curl's own chatter", async () => {
    expect(await last(shell('$ curl -v localhost:9200/_cat/count\n* Connected\n< HTTP/1.1 200 OK'))).to.equal('passed');
  });
});

describe('slips in a shell command', () => {
  it('fails a lost backslash and an & without quotes', async () => {
    expect((await lastOf(shell(`${COUNT}\n  -d '{}'`))).reason).to.include('before the -d of line 3');
    expect((await lastOf(shell(`${COUNT}?pretty&q=oak`))).reason).to.include('Put the URL in quotes');
    expect(await last(shell(`${COUNT} &\nwait`))).to.equal('passed');
  });

  it('warns of a request that cannot be read, unless it is a sketch', async () => {
    expect(await warnings(shell(`${COUNT} -d '{"a":"it's"}'`))).to.deep.equal(['unreadable-request 2']);
    expect(await warnings(fence('PUT /a\n{ } }'))).to.deep.equal(['unreadable-request 3']);
    expect(await warnings(fence('PUT /a\n...'))).to.deep.equal([]);
  });
});

describe('which request a response answers', () => {
  const count = fence('GET /shelf/_count');
  const wrong = fence('{ "count": 2 }');

  it('looks past client code, and under a status heading', async () => {
    expect(await last(count + fence('await client.count()', 'js') + returns('{ "count": 2 }'))).to.equal('failed 1');
    expect(await last(`${count}## Responses\n\n### 200 OK\n\n${wrong}`)).to.equal('failed 1');
  });

  it('compares a bare status, and spares one that needs another page', async () => {
    expect(await last(fence('HEAD /shelf') + returns('200 - OK'))).to.equal('passed 1');
    expect(await last(fence('HEAD /shelf') + returns('404 Not Found'))).to.equal('failed 1');
    expect(await last(fence('HEAD /attic') + returns('200 OK'))).to.equal('skipped');
    expect(await last(`${fence('HEAD /shelf')}If there is none, it returns:\n\n${fence('404 Not Found')}`)).to.equal(
      'passed',
    );
  });

  it('does not accuse the answer to another request', async () => {
    expect(await last(`${count}\`GET /attic/_count\` returns:\n\n${wrong}`)).to.equal('skipped');
    expect(await last(`${count}\`GET shelf/_count\` returns:\n\n${wrong}`)).to.equal('failed 1');
    expect(await last(`${count}To get this response:\n\n${wrong}`)).to.equal('skipped');
    expect(await last(`${fence('GET /_count\nGET /shelf/_count')}The first returns:\n\n${wrong}`)).to.equal('skipped');
  });

  it('warns of a response that went through a filter, or stands behind another block', async () => {
    const filtered = shell(`${COUNT} | jq '{ n: .count }'`) + returns('{ "n": 1 }');
    expect([await last(filtered), await warnings(filtered)]).to.deep.equal(['passed', ['unchecked-response 7']]);
    const apart = `${count}With this body:\n\n${fence('{ "query": {} }')}You get:\n\n${wrong}`;
    expect(await warnings(apart)).to.deep.equal(['unchecked-response 13']);
  });

  it('does not verify a wrong key against a part that may hold anything', async () => {
    expect(await last(count + returns('{ "total": 7 }'))).to.equal('failed 1');
  });

  it('warns where an announced error does not come', async () => {
    const codes = async (id: number) => {
      const page = `${STORE}The following request fails:\n\n${fence(`PUT /shelf/_create/${id}\n{}`)}`;
      return (await project(page).run()).diagnostics.map(({ code }) => code);
    };
    expect([await codes(1), await codes(2)]).to.deep.equal([[], ['unexpected-success']]);
    const purpose = `The following request makes an index to fail bad writes:\n\n${fence('PUT /strict')}`;
    expect((await project(purpose).run()).diagnostics).to.deep.equal([]);
  });
});
