import os from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { jsonDouble } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import { fromOutside } from '../../node/outside.js';

/** Readings of the process that runs the engine. Its JVM is V8, and its disk is memory, where the indices are. */
export interface Machine {
  processors: number;
  cpuPercent: number;
  loads: number[];
  memory: { total: number; free: number; used: number; usedPercent: number };
  heap: { max: number; committed: number; used: number; usedPercent: number };
  uptimeMillis: number;
}

/** Node.js does not count its descriptors, and the server's word for "not available" is -1. */
export const FILE_DESCRIPTORS = -1;

export function readMachine(): Machine {
  const [total, free] = fromOutside([os.totalmem(), os.freemem()]);
  const { heap_size_limit: max, total_heap_size: committed, used_heap_size: used } = getHeapStatistics();
  const [processors, loads] = [os.availableParallelism(), os.loadavg()];
  return {
    processors,
    cpuPercent: Math.min(100, Math.round((100 * loads[0]) / processors)),
    loads,
    memory: { total, free, used: total - free, usedPercent: Math.round((100 * (total - free)) / total) },
    heap: { max, committed, used, usedPercent: Math.trunc((100 * used) / max) },
    uptimeMillis: Math.round(process.uptime() * 1000),
  };
}

export function systemNames(): { name: string; pretty_name: string; arch: string; version: string } {
  return fromOutside({ name: os.type(), pretty_name: os.type(), arch: os.arch(), version: os.release() });
}

export function runtimeNames(): JsonObject {
  const { node, v8 } = process.versions;
  return {
    version: node,
    vm_name: 'V8',
    vm_version: v8,
    vm_vendor: 'Node.js',
    bundled_jdk: false,
    using_bundled_jdk: null,
  };
}

export function memoryJson({ memory: { total, free, used, usedPercent } }: Machine): JsonObject {
  return {
    total_in_bytes: total,
    free_in_bytes: free,
    used_in_bytes: used,
    free_percent: 100 - usedPercent,
    used_percent: usedPercent,
  };
}

export function diskJson({ memory: { total, free } }: Machine): JsonObject {
  return { total_in_bytes: total, free_in_bytes: free, available_in_bytes: free };
}

export function loadJson({ loads }: Machine): JsonObject {
  const [one, five, fifteen] = loads.map((load) => jsonDouble(Number(load.toFixed(2))));
  return { '1m': one, '5m': five, '15m': fifteen };
}
