import { stringify } from 'yaml';

/** Paths are relative to the top of the repository. */
export interface JobPaths {
  config: string;
  baseline: string;
}

export interface CiSystem {
  file: string;
  /** Where the copy of docproof lies that the job installs. The name `docproof` on the npm registry is not this project's. */
  archive: string;
  job(paths: JobPaths): string;
}

export function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function runCommand({ config, baseline }: JobPaths, reports: string): string {
  const command = `docproof run --config ${shellWord(config)} --baseline ${shellWord(baseline)} ${reports} --report html=docproof.html`;
  return stringify(command, { lineWidth: 0 }).trimEnd();
}

const GITHUB: CiSystem = {
  file: '.github/workflows/docproof.yml',
  archive: '.github/docproof.tgz',
  job: (paths) => `name: docproof
on: [push, pull_request]
permissions:
  contents: read
jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install --global ./${GITHUB.archive}
      - run: ${runCommand(paths, '--report github --report markdown="$GITHUB_STEP_SUMMARY"')}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: docproof-report
          path: docproof.html
`,
};

const GITLAB: CiSystem = {
  file: '.gitlab-ci.yml',
  archive: '.gitlab/docproof.tgz',
  job: (paths) => `docproof:
  image: node:22
  script:
    - npm install --global ./${GITLAB.archive}
    - ${runCommand(paths, '--report junit=docproof.xml')}
  artifacts:
    when: always
    paths: [docproof.html]
    reports:
      junit: docproof.xml
`,
};

export const CI_SYSTEMS = new Map<string, CiSystem | undefined>([
  ['github', GITHUB],
  ['gitlab', GITLAB],
  ['none', undefined],
]);
