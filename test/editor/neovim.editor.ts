import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { sourcePage, workspace } from '../harness/workspace.js';
import { CLI } from './editor.js';

describe('Neovim', () => {
  it('underlines a value as it is typed, shows the response, and applies the quick fix', () => {
    const page = sourcePage('{"é": 1, "pages": 412}', '{ "é": 1, "pages": 412 }');
    const project = workspace({ 'page.adoc': page });
    const script = fileURLToPath(new URL('neovim.lua', import.meta.url));
    const homes = Object.fromEntries(['CACHE', 'STATE', 'DATA'].map((kind) => [`XDG_${kind}_HOME`, project.cwd]));
    execFileSync('nvim', ['--headless', '--clean', '-n', 'page.adoc', '-c', 'lua dofile(vim.env.SCRIPT)'], {
      cwd: project.cwd,
      env: { ...process.env, ...homes, NODE: process.execPath, CLI, SCRIPT: script },
      stdio: 'ignore',
    });
    const { hover, ...seen } = JSON.parse(project.read('seen.json'));
    expect(seen).to.deep.equal({ underlined: '421', mended: '{ "é": 1, "pages": 412 }' });
    expect([hover.includes('"pages": 412'), project.read('page.adoc')]).to.deep.equal([true, page]);
  });
});
