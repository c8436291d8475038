import { toJsonText, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { type Call, textsOf } from './call.js';
import { type Ledger, type Recorder, type Remnant, remnant, succeeded, wasRefused } from './ledger.js';
import { type Server, isEmpty } from './server.js';
import type { Strangers } from './strangers.js';

type Change = [method: string, path: string, body?: object];

/** A state of the whole cluster that a request flips. */
interface Switch {
  name: string;
  route: RegExp;
  shownAt: string;
  stateOf(body: Value): Value | undefined;
  /** `undefined` if that state cannot be brought back, so that the request must not be sent. */
  restore(state: Value | undefined): Change | undefined;
}

function service(name: string, family: string): Switch {
  return {
    name,
    route: new RegExp(`^${family}/(start|stop)$`),
    shownAt: `/${family}/status`,
    stateOf: (body) => valueAt(body, 'operation_mode') === 'RUNNING',
    restore: (runs) => ['POST', `/${family}/${runs ? 'start' : 'stop'}`],
  };
}

function oneWay(name: string, route: RegExp, shownAt: string): Switch {
  return { name, route, shownAt, stateOf: (body) => body, restore: () => undefined };
}

const SWITCHES: readonly Switch[] = [
  service('index lifecycle management', '_ilm'),
  service('snapshot lifecycle management', '_slm'),
  {
    name: 'Watcher',
    route: /^_watcher\/_(start|stop)$/,
    shownAt: '/_watcher/stats',
    stateOf: (body) => valueAt(body, 'manually_stopped'),
    restore: (isStopped) => ['POST', `/_watcher/${isStopped ? '_stop' : '_start'}`],
  },
  {
    name: 'machine learning',
    route: /^_ml\/set_upgrade_mode$/,
    shownAt: '/_ml/info',
    stateOf: (body) => valueAt(body, 'upgrade_mode'),
    restore: (isOn) => ['POST', `/_ml/set_upgrade_mode?enabled=${isOn === true}`],
  },
  {
    name: 'the voting exclusions',
    route: /^_cluster\/voting_config_exclusions/,
    shownAt: '/_cluster/state/metadata?filter_path=metadata.cluster_coordination.voting_config_exclusions',
    stateOf: isEmpty,
    restore: (hadNone) =>
      hadNone ? ['DELETE', '/_cluster/voting_config_exclusions?wait_for_removal=false'] : undefined,
  },
  oneWay('the licence', /^(_xpack\/|_)license\b/, '/_license'),
  oneWay('the system indices', /^_(features\/_reset|migration\/system_features)$/, '/_features'),
  oneWay('the dangling indices', /^_dangling\//, '/_dangling?filter_path=dangling_indices'),
  oneWay('the lifecycle policies', /^_ilm\/migrate_to_data_tiers$/, '/_ilm/policy'),
  oneWay('the scheduled snapshots', /^_slm\/_execute_retention$/, '/_slm/policy?filter_path=*.last_success'),
  oneWay('the results of other jobs', /^_ml\/_delete_expired_data$/, '/_ml/anomaly_detectors?filter_path=jobs.job_id'),
  oneWay("docproof's own account", /^(_xpack\/|_)security\/user\/_password$/, '/_security/_authenticate'),
];

const API_KEY = /^_security\/(cross_cluster\/)?api_key(\/grant)?$/;

/** The cluster-wide switches that a scenario flipped, and the API keys that it was given. */
export class SwitchLedger implements Ledger {
  private readonly flipped = new Map<Switch, { state: Value | undefined; change: Change }>();
  private keys: string[] = [];

  constructor(
    private readonly server: Server,
    private readonly strangers: Strangers,
  ) {}

  async admit(call: Call): Promise<Recorder | undefined> {
    if (API_KEY.test(call.route)) return this.admitKey(call);
    const flip = SWITCHES.find(({ route }) => route.test(call.route));
    if (!flip) return undefined;
    const body = this.flipped.has(flip) ? undefined : await this.server.read(flip.shownAt);
    const state = body === undefined ? undefined : flip.stateOf(body);
    const change = flip.restore(state);
    if (!change && !isEmpty(body)) throw this.strangers.refusal(call, { noun: 'state of', name: flip.name });
    return async (answer) => {
      if (change && body !== undefined && !wasRefused(answer)) this.flipped.set(flip, { state, change });
    };
  }

  async undo(): Promise<Remnant[]> {
    const remnants: Remnant[] = [];
    for (const [flip, { state, change }] of this.flipped) {
      const refusal = await this.server.change(...change);
      const present = flip.stateOf((await this.server.read(flip.shownAt)) ?? {});
      if (toJsonText(present ?? null) === toJsonText(state ?? null)) this.flipped.delete(flip);
      else remnants.push(remnant({ noun: 'state of', name: flip.name }, refusal, false));
    }
    const refusal =
      this.keys.length > 0 && (await this.server.change('DELETE', '/_security/api_key', { ids: this.keys }));
    if (!refusal) this.keys = [];
    return [...remnants, ...this.keys.map((name) => remnant({ noun: 'API key', name }, refusal || undefined, false))];
  }

  giveUp(): void {
    this.flipped.clear();
    this.keys = [];
  }

  private async admitKey(call: Call): Promise<Recorder> {
    if (call.method === 'DELETE') {
      const ids = ['id', 'ids'].flatMap((key) => textsOf(valueAt(call.json, key)));
      const filters =
        ids.length > 0
          ? ids.filter((id) => !this.keys.includes(id)).map((id) => `&id=${encodeURIComponent(id)}`)
          : [''];
      for (const filter of filters) {
        const listed = await this.server.read(
          `/_security/api_key?filter_path=api_keys.id,api_keys.invalidated${filter}`,
        );
        const live = [valueAt(listed, 'api_keys') ?? []].flat().filter((key) => valueAt(key, 'invalidated') !== true);
        const name = live.flatMap((key) => textsOf(valueAt(key, 'id'))).find((id) => !this.keys.includes(id));
        if (name !== undefined) throw this.strangers.refusal(call, { noun: 'API key', name });
      }
    }
    return async (answer) => {
      if (succeeded(answer)) this.keys.push(...textsOf(valueAt(answer.json, 'id')));
    };
  }
}
