import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Given } from '@cucumber/cucumber';
import type { Project } from './project.js';

function commitAll(cwd: string): void {
  const git = (...words: string[]): Buffer =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words], {
      cwd,
      stdio: 'pipe',
    });
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'All');
}

Given('all is committed', function (this: Project) {
  commitAll(this.folder);
});

Given('{string} is a submodule', function (this: Project, name: string) {
  commitAll(join(this.folder, name));
  this.write('.gitmodules', `[submodule "${name}"]\n\tpath = ${name}\n\turl = ./${name}\n`);
});

Given('{string} is a link to {string}', function (this: Project, name: string, target: string) {
  mkdirSync(dirname(join(this.folder, name)), { recursive: true });
  symlinkSync(target, join(this.folder, name));
});
