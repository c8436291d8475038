import type { Dialect } from '../../dialects/dialect.js';
import {
  OLD_USER_AGENT_FORMAT_ADVICE,
  USER_AGENT_FOLLOWS_ECS,
  USER_AGENT_HAS_BUILD,
  USER_AGENT_KNOWS_MACS,
} from '../../dialects/traits/ingest.js';
import { unsupported } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { fromJson } from '../../scripting/values/conversions.js';
import type { Config } from '../config.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';
import { type Product, recogniseAgent } from '../user-agent-rules.js';

const ECS_PROPERTIES = ['name', 'os', 'device', 'original', 'version'];
const OLD_PROPERTIES = 'name major minor patch build os os_name os_major os_minor device'.split(' ');

function versionText(product: Product | undefined, length: number): string | undefined {
  const parts = product?.version.slice(0, length) ?? [];
  return parts.slice(0, parts.includes(undefined) ? parts.indexOf(undefined) : length).join('.') || undefined;
}

interface Agent {
  original: string;
  browser?: Product;
  system?: Product;
  device: string;
}

function agentOf(original: string, dialect: Dialect): Agent {
  const { browser, system, device } = recogniseAgent(original);
  const hasBuild = dialect.get(USER_AGENT_HAS_BUILD);
  // The older rules have the release of Windows in its name.
  const isOldWindows = system?.name === 'Windows' && !hasBuild;
  return {
    original,
    browser: browser && { ...browser, version: browser.version.slice(0, hasBuild ? 4 : 3) },
    system: isOldWindows ? { name: `Windows ${versionText(system, 4) ?? ''}`.trim(), version: [] } : system,
    device: device?.name ?? (dialect.get(USER_AGENT_KNOWS_MACS) && original.includes('Macintosh') ? 'Mac' : 'Other'),
  };
}

function ecsDetails({ original, browser, system, device }: Agent): JsonObject {
  const version = versionText(system, 4);
  const os = system && { name: system.name, version, full: version && `${system.name} ${version}` };
  return { name: browser?.name ?? 'Other', original, version: versionText(browser, 4), os, device: { name: device } };
}

function oldDetails({ browser, system, device }: Agent): JsonObject {
  const [major, minor, patch, build] = browser?.version ?? [];
  const [os_major, os_minor] = system?.version ?? [];
  const os_name = system?.name ?? 'Other';
  const os = `${os_name} ${versionText(system, 4) ?? ''}`.trim();
  return { name: browser?.name ?? 'Other', major, minor, patch, build, os, os_name, os_major, os_minor, device };
}

function readsEcs(config: Config, node: Node): boolean {
  const ecs = config.boolean('ecs', node.dialect.get(USER_AGENT_FOLLOWS_ECS));
  const advice = node.dialect.get(OLD_USER_AGENT_FORMAT_ADVICE);
  if (!ecs && advice)
    node.deprecate(
      `setting [ecs] to false for non-common schema format is deprecated and will be removed in ${advice} to use the non-deprecated format`,
    );
  return ecs;
}

export const userAgentProcessor: ProcessorFactory = (config, { node }) => {
  if (config.has('regex_file')) throw unsupported('the user_agent processor with rules from a file');
  if (config.boolean('extract_device_type')) throw unsupported('[extract_device_type] in the user_agent processor');
  const [known, detailsOf] = readsEcs(config, node) ? [ECS_PROPERTIES, ecsDetails] : [OLD_PROPERTIES, oldDetails];
  const input = fieldInput(config, 'cannot parse user-agent.');
  const target = config.string('target_field', 'user_agent');
  const wanted = config.optionalStrings('properties')?.map((name) => name.toLowerCase()) ?? known;
  const other = wanted.find((name) => !known.includes(name));
  if (other !== undefined) throw unsupported(`the property [${other}] of the user_agent processor`);
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const details = detailsOf(agentOf(requireString(value, input.field), node.dialect));
    document.set(target, fromJson(newObject(Object.entries(details).filter(([key]) => wanted.includes(key)))));
  };
};
