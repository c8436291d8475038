import type { BlockContext, BlockRunner } from '../../session/block-runner.js';
import { Disagreement, Skipped } from '../../session/verdicts.js';
import type { PageRequest } from '../../snippets/request-block.js';
import type { ApiCall } from '../../snippets/test-steps.js';
import { itemsOf, textOf } from '../../snippets/value-node.js';
import { RejectedCall, hasUnknownParameter, requestForCall } from './api-request.js';
import { ApiSpec } from './api-spec.js';
import { skipUnlessSelected } from './skip-conditions.js';

/** The YAML step `do`. */
export async function callApi(call: ApiCall, runner: BlockRunner): Promise<void> {
  const { conversation, settings, target } = runner.context;
  skipUnlessSelected(call, target);
  let request: PageRequest;
  try {
    request = requestForCall(call, ApiSpec.of(settings), conversation.stash);
  } catch (error) {
    if (!(error instanceof RejectedCall)) throw error;
    if (call.catch === 'param') return;
    throw Disagreement.at(call.line, error.message);
  }
  if (call.catch === 'param')
    throw Disagreement.at(call.line, 'the test expects the error param, but the API description allows this call');
  const ignoredStatuses = itemsOf(call.arguments.find(({ key }) => key === 'ignore')?.value).map((item) =>
    Number(textOf(item)),
  );
  await runner.send(request, { ...call, ignoredStatuses, skipShardFailures: true });
}

export function expectRejection(request: PageRequest, { settings, recording }: BlockContext): void {
  if (settings.apiSpec === undefined)
    throw new Skipped('catch:param needs API descriptions: set "apiSpec" in the config');
  if (recording || hasUnknownParameter(request, ApiSpec.of(settings))) return;
  throw Disagreement.at(request.line, 'the page expects the error param, but the API descriptions allow this request');
}
