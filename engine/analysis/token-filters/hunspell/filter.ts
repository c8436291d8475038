import { HUNSPELL_IS_REWRITTEN } from '../../../dialects/traits/analysis.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import type { Node } from '../../../node/node.js';
import type { Token } from '../../analyzer.js';
import type { ComponentContext, TokenFilter } from '../../components.js';
import { listConfigFolder, readConfigBytes } from '../../config-files.js';
import { type Dictionary, encodingOf, parseDictionary } from './dictionary.js';
import { hunspellStems } from './stems.js';

const loadedDictionaries = (): Map<string, Dictionary> => new Map();

function loadDictionary(locale: string, node: Node): Dictionary {
  if (node.dialect.get(HUNSPELL_IS_REWRITTEN)) throw unsupported('the filter [hunspell] of Lucene 9');
  const folder = `hunspell/${locale}`;
  const names = listConfigFolder(node, folder, 'locale');
  const read = (extension: string): Buffer[] =>
    names
      .filter((name) => name.endsWith(extension))
      .map((name) => readConfigBytes(node, `${folder}/${name}`, 'locale'));
  const affixFiles = read('.aff');
  // Dictionaries are installed on a server by hand, so a page is not at fault for one that is missing here.
  if (affixFiles.length !== 1)
    throw unsupported(`the filter [hunspell] without one .aff file in ${folder} of engine.configDir`);
  if (names.some((name) => name.startsWith('settings.')))
    throw unsupported('a settings file beside a Hunspell dictionary');
  const decoder = new TextDecoder(encodingOf(affixFiles[0]));
  return parseDictionary(
    decoder.decode(affixFiles[0]),
    read('.dic').map((file) => decoder.decode(file)),
  );
}

/** Each stem that the dictionary knows takes the token's place. The dictionary is read on first use. */
export function hunspellFilter({ settings, node }: ComponentContext): TokenFilter {
  const locale = settings.string('locale') ?? settings.string('language') ?? settings.string('lang');
  if (locale === undefined)
    throw illegalArgument('missing [locale | language | lang] configuration for hunspell token filter');
  const dedup = settings.boolean('dedup') ?? true;
  const longestOnly = settings.boolean('longest_only') ?? false;

  function stemsOf(token: Token, dictionary: Dictionary): Token[] {
    const found = token.keyword ? [] : hunspellStems(token.term, dictionary);
    if (longestOnly) found.sort((left, right) => right.length - left.length || (left < right ? 1 : -1)).splice(1);
    const stems = dedup ? [...new Set(found)] : found;
    if (stems.length === 0) return [token];
    return stems.map((term, index) => ({
      ...token,
      term,
      positionIncrement: index === 0 ? token.positionIncrement : 0,
    }));
  }

  return {
    attributes: ['keyword'],
    apply(stream) {
      const loaded = node.state(loadedDictionaries);
      const dictionary = loaded.get(locale) ?? loadDictionary(locale, node);
      loaded.set(locale, dictionary);
      return { ...stream, tokens: stream.tokens.flatMap((token) => stemsOf(token, dictionary)) };
    },
  };
}
