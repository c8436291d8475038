import { holdsFor } from '../config/releases.js';
import { PageError } from '../errors.js';
import type { PageContext } from '../pages/page.js';
import { fixtureStep } from './fixture-files.js';
import { type MarkedBlock, attempt, readContent } from './marked-block.js';
import type { Phase, Step } from './scenario.js';

/** A request block that starts something, with the blocks that continue or answer it. */
export interface Chain {
  blocks: MarkedBlock[];
  steps: Step[];
  skipReason?: string;
  phase: Phase;
}

export const FOR_OTHER_RELEASES = 'it is for other releases';

export interface MarkedScenarios {
  setup?: Chain;
  teardowns: Chain[];
  scenarios: Chain[];
}

class ChainBuilder {
  readonly built: MarkedScenarios = { teardowns: [], scenarios: [] };
  private latest?: Chain;
  /** The latest request block continues a scenario in other releases only, and so do its responses. */
  private isLeftOut = false;
  private readonly names = new Map<string, number>();

  constructor(private readonly context: PageContext) {}

  add(marked: MarkedBlock): void {
    if (marked.role === 'response') this.addResponse(marked);
    else if (marked.role !== 'unmarked' && marked.role !== 'not-a-test') this.addRequests(marked);
  }

  private addResponse(marked: MarkedBlock): void {
    const { markers, block, snippet } = marked;
    const chain = this.latest;
    if (!chain) {
      if (markers.skip) return;
      const message =
        'This response follows no request. Mark the request above it with CONSOLE, or take this marker out.';
      this.context.findings.add('response-without-request', markers.names.get('TESTRESPONSE') ?? block.line, message);
      return;
    }
    chain.blocks.push(marked);
    if (markers.skip || chain.skipReason !== undefined || this.isLeftOut || !holdsFor(markers, this.context.settings))
      return;
    readContent(marked, this.context);
    const status = marked.expected?.head?.status ?? 0;
    const answered = chain.steps.findLast((step) => step.kind === 'requests');
    if (answered && status >= 300) answered.rules.status = status;
    chain.steps.push({ kind: 'response', snippet, phase: chain.phase });
  }

  private addRequests(marked: MarkedBlock): void {
    const { markers, snippet } = marked;
    attempt(marked, this.context.findings, () => this.checkPlace(marked));
    attempt(marked, this.context.findings, () => this.checkName(marked));
    const chain = this.continuedChain(marked) ?? this.startChain(marked);
    this.latest = chain;
    chain.blocks.push(marked);
    chain.skipReason ??= markers.skip && (markers.skip.reason || 'the page says so');
    this.isLeftOut = !holdsFor(markers, this.context.settings);
    if (this.isLeftOut && chain.blocks.length === 1) chain.skipReason ??= FOR_OTHER_RELEASES;
    if (chain.skipReason !== undefined || this.isLeftOut) return;
    readContent(marked, this.context);
    attempt(marked, this.context.findings, () => {
      const rules = {
        catch: markers.catch,
        warnings: markers.warnings,
        skipShardFailures: Boolean(markers.skipShardFailures),
      };
      chain.steps.push(
        ...markers.setups.map((use) => fixtureStep(use, chain.phase, this.context)),
        { kind: 'requests', snippet, rules, phase: chain.phase },
        ...markers.teardowns.map((use) =>
          fixtureStep(use, chain.phase === 'setup' ? 'teardown' : chain.phase, this.context),
        ),
      );
    });
  }

  private continuedChain({ role, markers }: MarkedBlock): Chain | undefined {
    if (role !== 'requests' || this.latest?.phase !== 'own') return undefined;
    // The two modifiers cannot go together, so authors write `skip:continued` to go on with a skipped scenario.
    const continuesSkipped = markers.skip?.reason === 'continued' && this.latest.skipReason !== undefined;
    return markers.continued || continuesSkipped ? this.latest : undefined;
  }

  private startChain({ role }: MarkedBlock): Chain {
    const chain: Chain = { blocks: [], steps: [], phase: role === 'setup' || role === 'teardown' ? role : 'own' };
    if (role === 'teardown') this.built.teardowns.push(chain);
    else if (role === 'setup') return (this.built.setup ??= chain);
    else this.built.scenarios.push(chain);
    return chain;
  }

  private checkPlace({ role, markers }: MarkedBlock): void {
    if (role === 'setup' && (this.built.setup || this.built.scenarios.length > 0)) {
      const message =
        "TESTSETUP belongs on the page's first request block. Move this block up, or use TEST[continued].";
      throw new PageError('misplaced-setup', markers.names.get('TESTSETUP') ?? 1, message);
    }
    if (!markers.continued) return;
    const misplaced = (problem: string): PageError =>
      new PageError('misplaced-continued', markers.continued ?? 1, problem);
    if (!this.latest)
      throw misplaced(
        '"continued" is on the first request block of the page, so there is nothing to continue. Take it out.',
      );
    if (role !== 'requests') throw misplaced('A setup or teardown continues nothing. Take "continued" out.');
    if (this.latest.phase !== 'own') {
      throw misplaced(
        `"continued" cannot follow a ${this.latest.phase}, which runs with every scenario anyway. Take it out.`,
      );
    }
    if (markers.skip) throw misplaced('"continued" and "skip:" cannot go together. Take "continued" out.');
  }

  private checkName({ block: { name, line } }: MarkedBlock): void {
    if (name === undefined) return;
    const first = this.names.get(name);
    if (first)
      throw new PageError('duplicate-name', line, `The block at line ${first} is already named "${name}". Rename one.`);
    this.names.set(name, line);
  }
}

export function chainMarkedBlocks(blocks: readonly MarkedBlock[], context: PageContext): MarkedScenarios {
  const builder = new ChainBuilder(context);
  for (const block of blocks) builder.add(block);
  return builder.built;
}

/** The page's setup and teardowns around the scenario's own steps, behind whatever keeps it from running. */
export function stepsOf(chain: Chain, { setup, teardowns }: MarkedScenarios): Step[] {
  const skipReason = chain.skipReason ?? setup?.skipReason;
  if (skipReason !== undefined) return [{ kind: 'skip', reason: skipReason }];
  const parts = [...teardowns, ...(setup ? [setup] : []), chain];
  const gate: Step[] = chain.blocks[0].block.needsXPack ? [{ kind: 'needs-xpack' }] : [];
  const error = parts.flatMap(({ blocks }) => blocks).find((block) => block.error)?.error;
  return [...gate, ...(error ? [brokenStep(error)] : parts.flatMap(({ steps }) => steps))];
}

export function brokenStep({ line, message }: PageError): Step {
  return { kind: 'broken', line, message };
}
