import { userAgentFollowsEcs, userAgentHasBuild } from '../../dialects/traits/ingest.js';
import { unsupported } from '../../errors.js';
import { newObject } from '../../json/value.js';
import { fromJson } from '../../scripting/values/conversions.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';
import { type Product, recogniseAgent } from '../user-agent-rules.js';

const PROPERTIES = ['name', 'os', 'device', 'original', 'version'];

function versionText(product: Product | undefined, length: number): string | undefined {
  const parts = product?.version.slice(0, length) ?? [];
  return parts.slice(0, parts.includes(undefined) ? parts.indexOf(undefined) : length).join('.') || undefined;
}

export const userAgentProcessor: ProcessorFactory = (config, { node }) => {
  if (!node.dialect.get(userAgentFollowsEcs) || config.has('ecs') || config.has('regex_file'))
    throw unsupported('the user_agent processor with other rules or in its old format');
  const input = fieldInput(config, 'cannot parse user-agent.');
  const target = config.string('target_field', 'user_agent');
  const wanted = config.optionalStrings('properties')?.map((name) => name.toLowerCase()) ?? PROPERTIES;
  const other = wanted.find((name) => !PROPERTIES.includes(name));
  if (other !== undefined) throw unsupported(`the property [${other}] of the user_agent processor`);
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const original = requireString(value, input.field);
    const { browser, system: found, device } = recogniseAgent(original);
    // The older rules have the release of Windows in its name.
    const isOldWindows = found?.name === 'Windows' && !node.dialect.get(userAgentHasBuild);
    const system = isOldWindows ? { name: `Windows ${versionText(found, 4) ?? ''}`.trim(), version: [] } : found;
    const systemVersion = versionText(system, 4);
    const details = {
      name: browser?.name ?? 'Other',
      original,
      version: versionText(browser, node.dialect.get(userAgentHasBuild) ? 4 : 3),
      os: system && {
        name: system.name,
        version: systemVersion,
        full: systemVersion && `${system.name} ${systemVersion}`,
      },
      device: { name: device?.name ?? 'Other' },
    };
    document.set(target, fromJson(newObject(Object.entries(details).filter(([key]) => wanted.includes(key)))));
  };
};
