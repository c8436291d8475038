import { once } from 'node:events';
import { type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { After, type DataTable, Given, Then, When, setDefaultTimeout, setWorldConstructor } from '@cucumber/cucumber';
import { expect } from 'chai';
import type { Result } from '../../harness/index.js';
import { Project } from './project.js';

setWorldConstructor(Project);
setDefaultTimeout(120_000);

const stored = (value: number): string =>
  `[source,console]\n----\nPUT /shelf/_doc/1\n{ "size": 1 }\nGET /shelf/_source/1\n----\n\n[source,console-result]\n----\n{ "size": ${value} }\n----`;
const sent = (request: string): string => `[source,console]\n----\n${request}\n----`;

/** An example for each word that the features use. A row without a title goes on in the section above. */
const EXAMPLES: Record<string, string> = {
  right: stored(1),
  wrong: stored(2),
  'wrong in another way': stored(3),
  'wrong twice': stored(2).replace('"size": 2', '"size": 2, "colour": "red"'),
  'wrong, with a broken request': stored(2).replace('_doc/1', '_doc/1?refrseh'),
  unchecked: stored(1).split('\n\n')[0],
  'another right one': stored(1).replaceAll('shelf', 'crate'),
  'another wrong one': stored(2).replaceAll('shelf', 'crate'),
  unmarked: '[source,js]\n----\nPUT /shelf/_doc/1\n{ "size": 1 }\nGET /shelf/_doc/1\n----',
  unsupported: sent('GET /_ml/info'),
  skipped: `${sent('GET /')}\n// TEST[skip:not yet]`,
  broken: `${sent('GET /')}\n// TEST[contineud]`,
  'in need of a fixture': `${sent('GET /stock')}\n// TEST[setup:stock]`,
  slow: sent('POST /slow'),
  moody: sent('POST /moody'),
};

let standIn: Server | undefined;

After(function (this: Project) {
  standIn?.close().closeAllConnections();
  return this.close();
});

Given('the page {string} has/gets these sections:', function (this: Project, name: string, sections: DataTable) {
  this.write(
    name,
    sections
      .raw()
      .map(([title, kind]) => `${title && `== ${title}\n\n`}${EXAMPLES[kind]}\n`)
      .join('\n'),
  );
});

Given('the file {string} has:', function (this: Project, name: string, content: string) {
  this.write(name, `${content}\n`);
});

Given(
  'I replace {string} with {string} in {string}',
  function (this: Project, old: string, text: string, name: string) {
    expect(this.read(name)).to.include(old);
    this.write(name, this.read(name).replace(old, text));
  },
);

Given('the variable {word} is {string}', function (this: Project, name: string, value: string) {
  this.env[name] = value;
});

Given('the engine is served', async function (this: Project) {
  const server = this.start('serve --port 0');
  await server.waitFor('\n');
  this.serverUrl = /http:\S+/.exec(server.output)?.[0] ?? '';
});

Given('a server that fails one moody request, and interrupts docproof at a slow one', async function (this: Project) {
  let moods = 0;
  standIn = createServer(({ url }, response) => {
    if (url === '/slow') this.latest.process.kill('SIGINT');
    else
      response
        .writeHead(url === '/moody' && moods++ === 0 ? 500 : 200, { 'content-type': 'application/json' })
        .end('{}');
  }).listen(0, '127.0.0.1');
  await once(standIn, 'listening');
  this.serverUrl = `http://127.0.0.1:${(standIn.address() as AddressInfo).port}`;
});

When(/^I (?:have )?run `docproof (.*)`$/, async function (this: Project, line: string) {
  await this.start(line).ended;
});

When(/^I start `docproof (.*)`$/, function (this: Project, line: string) {
  this.start(line);
});

When('I press Ctrl-C', function (this: Project) {
  this.latest.process.kill('SIGINT');
});

Then('it exits with {int}', async function (this: Project, status: number) {
  expect((await this.latest.ended)[0], this.latest.output).to.equal(status);
});

Then('it says {string}', function (this: Project, text: string) {
  return this.latest.waitFor(text);
});

Then('it says:', function (this: Project, text: string) {
  return this.latest.waitFor(text);
});

Then('it does not say {string}', function (this: Project, text: string) {
  expect(this.latest.output).not.to.include(text);
});

Then(/^its output is (coloured|plain)$/, function (this: Project, style: string) {
  expect(this.latest.output.includes('\u001b[')).to.equal(style === 'coloured');
});

Then('{string} holds {string}', function (this: Project, name: string, text: string) {
  expect(this.read(name)).to.include(text);
});

Then('{string} holds:', function (this: Project, name: string, text: string) {
  expect(this.read(name)).to.include(text);
});

Then(
  '{string} and {string} are the same result but for the times',
  function (this: Project, first: string, second: string) {
    const timeless = (name: string): Result =>
      JSON.parse(this.read(name), (key, value: unknown) =>
        key === 'durationMs' || key === 'startedAt' ? undefined : value,
      ) as Result;
    expect(timeless(first)).to.deep.equal(timeless(second));
  },
);
