import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

/** `_analyze` in short forms. A bare list of filters runs on the whitespace tokenizer. */
export function analyzeClient(options: EngineOptions = {}) {
  const client = engineClient(options);
  const bodyOf = (chain: object, text: string | string[]) => ({
    ...(Array.isArray(chain) ? { tokenizer: 'whitespace', filter: chain } : chain),
    text,
  });
  const tokens = (chain: object, text: string | string[]): any[] =>
    client.ok('POST /_analyze', bodyOf(chain, text)).tokens;
  const listed = (show: (token: any) => string) => (chain: object, text: string | string[]) =>
    tokens(chain, text).map(show).join(' ');
  return {
    ...client,
    tokens,
    terms: listed(({ token }) => token),
    types: listed(({ token, type }) => token + type),
    offsets: listed(({ token, start_offset, end_offset }) => `${token}:${start_offset}-${end_offset}`),
    /** `term@position`, and `+length` where the token spans several positions. */
    graph: listed(
      ({ token, position, positionLength }) => `${token}@${position}${positionLength ? `+${positionLength}` : ''}`,
    ),
    refusal(chain: object, text = 'some text') {
      const { status, body } = client.send('POST /_analyze', bodyOf(chain, text));
      return `${status} ${body.error?.reason}`;
    },
  };
}
