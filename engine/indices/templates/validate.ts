import { TEMPLATE_ERRORS_QUOTE_PATTERNS } from '../../dialects/traits/indices.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import type { Index } from '../../store/index.js';
import { checkAliasForm } from '../aliases/definition.js';
import { checkBlocks } from '../blocks.js';
import { buildIndex } from '../build.js';
import type { IndexDefinition } from '../definition.js';
import { validationError } from '../errors.js';
import { FORBIDDEN_CHARACTERS, FORBIDDEN_CHARACTERS_RULE } from '../names.js';
import { privateSettingProblems, validateIndexSettings } from '../settings/validate.js';

/** The name of the index on which a template is tried out. */
const TRIAL_INDEX = 'validate-template';

function spellingProblems(subject: string, text: string): string[] {
  const rules: [broken: boolean, rule: string][] = [
    [text.includes(' '), 'must not contain a space'],
    [text.includes(','), "must not contain a ','"],
    [text.includes('#'), "must not contain a '#'"],
    [text.startsWith('_'), "must not start with '_'"],
    [subject === 'name' && text !== text.toLowerCase(), 'must be lower cased'],
    [subject !== 'name' && FORBIDDEN_CHARACTERS.test(text.replaceAll('*', '')), FORBIDDEN_CHARACTERS_RULE],
  ];
  return rules.filter(([broken]) => broken).map(([, rule]) => `${subject} ${rule}`);
}

export function invalidTemplate(name: string, cause: string | null): EngineError {
  return new EngineError(400, 'invalid_index_template_exception', `index_template [${name}] invalid, cause [${cause}]`);
}

export function templateMissing(name: string): EngineError {
  return new EngineError(404, 'index_template_missing_exception', `index_template [${name}] missing`);
}

/** Builds an index from the definition, to find what would fail only then. */
export function tryOut(node: Node, { settings, mappings }: IndexDefinition): Index {
  // The number of shards is left to the index, and with it the settings that depend on it.
  const oneShard = new Settings([
    ['index.number_of_shards', '1'],
    ['index.number_of_routing_shards', null],
  ]);
  const sortless = settings.merge(oneShard).filter((key) => !key.startsWith('index.sort.'));
  return buildIndex(
    node,
    TRIAL_INDEX,
    { settings: sortless, mappings },
    { routingShards: settings.number('index.number_of_shards') ?? Number.MAX_SAFE_INTEGER },
  );
}

export function validateTemplate(
  node: Node,
  name: string,
  patterns: readonly string[],
  definition: IndexDefinition,
): void {
  checkBlocks(node, [], 'metadata_write');
  validateIndexSettings(node, definition.settings);
  const quotes = node.dialect.get(TEMPLATE_ERRORS_QUOTE_PATTERNS);
  const problems = [
    ...spellingProblems('name', name),
    ...patterns.flatMap((pattern) => spellingProblems(quotes ? `index_pattern [${pattern}]` : 'template', pattern)),
    ...privateSettingProblems(node, definition.settings),
  ];
  if (patterns.includes('*') && definition.settings.has('index.hidden'))
    problems.push('global templates may not specify the setting index.hidden');
  if (problems.length > 0) throw invalidTemplate(name, validationError(problems).reason);
  for (const [aliasName, alias] of definition.aliases) {
    checkAliasForm(node, aliasName, alias);
    if (patterns.includes(aliasName)) {
      throw illegalArgument(`Alias [${aliasName}] cannot be the same as any pattern in [${patterns.join(', ')}]`);
    }
  }
}
