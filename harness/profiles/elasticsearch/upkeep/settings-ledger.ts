import { toJsonText } from '../../../../reports/json-text.js';
import type { Call } from './call.js';
import { type Setting, readSettings, settingsIn, writeSettings } from './cluster-settings.js';
import { SETTING, type Thing } from './inventory.js';
import { type Ledger, type Recorder, type Remnant, remnant, wasRefused } from './ledger.js';
import { isPattern, matches } from './names.js';
import type { Server } from './server.js';

function valueIn(settings: readonly Setting[], { scope, key }: Setting): Setting['value'] {
  return settings.find((setting) => setting.scope === scope && setting.key === key)?.value ?? null;
}

/** The cluster settings that a scenario changed, each with the value that it had. */
export class SettingsLedger implements Ledger {
  private earlier: Setting[] = [];

  constructor(private readonly server: Server) {}

  get things(): Thing[] {
    return this.earlier.map(({ key }) => ({ noun: SETTING, name: key }));
  }

  hasChanged(name: string): boolean {
    return this.earlier.some(({ key }) => key === name);
  }

  async admit(call: Call): Promise<Recorder | undefined> {
    if (call.route !== '_cluster/settings') return undefined;
    const before = (await readSettings(this.server)) ?? [];
    const asked = settingsIn(call.json);
    return async (answer) => {
      if (wasRefused(answer)) return;
      // `"indices.*": null` clears a whole group, and the server may store a key under a newer name, which it answers with.
      const cleared = before.filter((setting) =>
        asked.some(({ scope, key }) => scope === setting.scope && matches(key, setting.key)),
      );
      for (const setting of [...asked.filter(({ key }) => !isPattern(key)), ...cleared, ...settingsIn(answer?.json)])
        if (!this.earlier.some(({ scope, key }) => scope === setting.scope && key === setting.key))
          this.earlier.push({ ...setting, value: valueIn(before, setting) });
    };
  }

  async undo(): Promise<Remnant[]> {
    if (this.earlier.length === 0) return [];
    const refusal = await writeSettings(this.server, (await this.differing()) ?? this.earlier);
    this.earlier = (await this.differing()) ?? (refusal ? this.earlier : []);
    return this.earlier.map(({ key }) => remnant({ noun: SETTING, name: key }, refusal, true));
  }

  private async differing(): Promise<Setting[] | undefined> {
    const present = await readSettings(this.server);
    return (
      present && this.earlier.filter((setting) => toJsonText(valueIn(present, setting)) !== toJsonText(setting.value))
    );
  }
}
