import { valueAt } from '../../../reports/json-text.js';
import type { TargetRequest } from '../../targets/target.js';
import { Call, textsOf } from './upkeep/call.js';
import { settingsIn } from './upkeep/cluster-settings.js';

const LOCAL_REPOSITORIES = ['fs', 'source'];
const REMOTE_SETTING =
  /^((cluster|search)\.remote\.|xpack\.(monitoring\.exporters|notification)\.|plugins\.query\.datasources\.)/;
const REMOTE_APIS: readonly [RegExp, string][] = [
  [/^_ccr\/auto_follow\/|\/_ccr\/follow$|^_plugins\/_replication\//, 'replicates from another cluster'],
  [/^_connector\b|^_plugins\/_ml\/connectors\b|^_plugins\/_query\/_datasources/, 'sets up a connector'],
  [/^_inference\//, 'calls an inference service'],
  [
    /^_plugins\/_ml\/(models|agents)\/|^_plugins\/_flow_framework\/|^_ml\/trained_models\/\./,
    'downloads or calls a model',
  ],
  [
    /^_ingest\/(geoip|ip_location)\/database\/|^_plugins\/geospatial\/ip2geo\/|^_plugins\/_security_analytics\/threat_intel\//,
    'downloads a database',
  ],
  [/^_(plugins|opendistro)\/_(notifications|alerting\/destinations)\b/, 'sets up a notification channel'],
];
const CALLS_OUT = /"(webhook|http|email|slack|pagerduty|jira|chime|custom_webhook|uri)"\s*:\s*\{/;
const RUNS_ACTIONS = /^(_watcher|_xpack\/watcher|_(plugins|opendistro)\/_(alerting|ism))\//;
const OUTAGES =
  /^(_shutdown|_cluster\/nodes\/.*_shutdown|_nodes\/.+\/_?shutdown|_cluster\/(voting_config_exclusions|decommission|routing\/awareness)|_features\/_reset|_remotestore\/_restore)\b/;

function isRemoteRepository({ segments, json }: Call): boolean {
  if (segments[0] !== '_snapshot' || segments.length !== 2) return false;
  const [type] = textsOf(valueAt(json, 'settings', 'delegate_type') ?? valueAt(json, 'type'));
  if (type === 'url') return !/^file:\/(?!\/[^/])/.test(textsOf(valueAt(json, 'settings', 'url')).join());
  return type !== undefined && !LOCAL_REPOSITORIES.includes(type);
}

function remoteContact(call: Call): string | undefined {
  const { method, route, json, body } = call;
  if (!call.mayWrite || method === 'DELETE') return undefined;
  if (route === '_reindex' && valueAt(json, 'source', 'remote') !== undefined) return 'reindexes from another host';
  if (isRemoteRepository(call)) return 'registers a repository on another host';
  if (
    route === '_cluster/settings' &&
    settingsIn(json).some(({ key, value }) => value !== null && REMOTE_SETTING.test(key))
  )
    return 'connects to another cluster or service';
  if (RUNS_ACTIONS.test(route) && CALLS_OUT.test(body)) return 'sets up an action that calls another host';
  return REMOTE_APIS.find(([pattern]) => pattern.test(route))?.[1];
}

function takesClusterDown(call: Call): boolean {
  if (!call.mayWrite || call.method === 'DELETE') return false;
  const blocksAll = ({ key, value }: { key: string; value: unknown }): boolean =>
    (key.startsWith('cluster.blocks.') && String(value) === 'true') ||
    (key.endsWith('minimum_master_nodes') && Number(value) > 1);
  return OUTAGES.test(call.route) || (call.route === '_cluster/settings' && settingsIn(call.json).some(blocksAll));
}

/** Why a request that no marker asks for must not be sent. */
export function hazardOf(request: TargetRequest, allowRemote: boolean): string | undefined {
  const call = new Call(request);
  if (takesClusterDown(call))
    return `${call.label} can take the cluster down, so it is sent only where a marker asks for it`;
  const contact = allowRemote ? undefined : remoteContact(call);
  return contact && `${call.label} ${contact}: pass --allow-remote to let the server contact other hosts`;
}
