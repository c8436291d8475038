// All that the engine takes from outside a request passes through here or through the node's clock, so that it can
// say whether the same requests would get the same answers again.

let readings = 0;

/** Only the difference over one request means anything. */
export function outsideReadings(): number {
  return readings;
}

/** Marks the answer under way as one that rests on chance or on the machine. */
export function fromOutside<T>(value: T): T {
  readings++;
  return value;
}

export function chance(): number {
  return fromOutside(Math.random());
}

export function processId(): number {
  return fromOutside(process.pid);
}
