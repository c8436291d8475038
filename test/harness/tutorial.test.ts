import { expect } from 'chai';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import MarkdownIt from 'markdown-it';
import { workspace } from './workspace.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const withoutTime = (text: string) => text.replace(/ in [\d.]+ s/g, '');

describe('the tutorial', () => {
  it('prints what it shows, when a reader does what it says', () => {
    const project = workspace();
    const tools = workspace({ docproof: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
    execSync('chmod +x docproof', { cwd: tools.cwd });
    const env = {
      PATH: tools.cwd + delimiter + process.env.PATH,
      HOME: tools.cwd,
      XDG_CACHE_HOME: join(tools.cwd, 'cache'),
    };
    const tokens = new MarkdownIt().parse(readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8'), {});
    const statuses: number[] = [];
    let [prose, output] = ['', ''];
    for (const { type, info, content } of tokens) {
      if (type === 'inline') prose = content;
      if (type !== 'fence') continue;
      const file = /`(docs\/[^`]+)`/.exec(prose)?.[1] ?? '';
      if (info === 'markdown') project.write(file, (prose.includes('Add this') ? project.read(file) : '') + content);
      if (info === 'diff') {
        const [before, after] = content.split('\n').map((line) => line.slice(1));
        project.write(file, project.read(file).replace(before, after));
      }
      if (info === 'sh') {
        const lines = execSync(`exec 2>&1\n${content}echo $?`, { cwd: project.cwd, env, encoding: 'utf8' }).split(
          /(?<=\n)/,
        );
        statuses.push(Number(lines.pop()));
        output = lines.join('');
      }
      if (info === 'text') expect(withoutTime(output)).to.equal(withoutTime(content));
    }
    expect(statuses).to.deep.equal([0, 2, 0, 0, 0, 1, 0]);
  });
});
