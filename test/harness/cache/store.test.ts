import { execFileSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Store } from '../../../harness/cache/store.js';
import { workspace } from '../workspace.js';

const key = (number: number) => String(number).padStart(32, '0');

describe("the cache's store", () => {
  for (const [limit, limits] of Object.entries({
    entries: { entries: 2 * 16, bytes: Infinity },
    bytes: { entries: Infinity, bytes: 2500 * 16 },
  }))
    it(`keeps to its limit of ${limit}, drops what was used longest ago, and nothing of another's`, () => {
      const { cwd, read } = workspace({ 'pages/0/notes.txt': 'x'.repeat(5000) });
      const store = new Store(cwd, limits);
      for (const number of [1, 2, 3]) {
        store.write(key(number), 'x'.repeat(1000));
        utimesSync(join(cwd, `pages/0/${key(number)}.docproof-entry`), number, number);
      }
      store.read(key(1));
      store.tidy();
      expect([1, 2, 3].map((number) => store.read(key(number)) !== undefined)).to.deep.equal([true, false, true]);
      expect(read('pages/0/notes.txt')).to.have.length(5000);
    });

  it('stays out of git status', () => {
    const { cwd } = workspace();
    execFileSync('git', ['init', '--quiet'], { cwd });
    const store = new Store(join(cwd, '.kept/docproof'));
    store.write(key(1), { large: 2n ** 70n });
    expect(store.read(key(1))).to.deep.equal({ large: 2n ** 70n });
    expect(execFileSync('git', ['status', '--porcelain'], { cwd, encoding: 'utf8' })).to.equal('');
  });
});
