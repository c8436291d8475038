import type { Footprint, Thing } from './inference-rules.js';

/** A write of the page that did not happen as it did for the author. */
export interface Gap {
  line: number;
  /** Ends the sentence "it depends on the request at line 4, which …". */
  why: string;
  /** It was no fault of the page, and so what builds on it is not judged at all. */
  isSkipped?: boolean;
  /** The target's refusal, if it does not support the write. What builds on it is unsupported too. */
  refusal?: Error;
}

export function fitsPattern(pattern: string, name: string): boolean {
  const [first, ...pieces] = pattern.split('*');
  const last = pieces.pop();
  if (last === undefined) return pattern === name;
  let at = first.length;
  return (
    name.startsWith(first) &&
    pieces.every((piece) => (at = name.indexOf(piece, at)) >= 0 && (at += piece.length) >= 0) &&
    name.length - last.length >= at &&
    name.endsWith(last)
  );
}

function overlap(left: Thing, right: Thing): boolean {
  return left.kind === right.kind && (fitsPattern(left.name, right.name) || fitsPattern(right.name, left.name));
}

function keyOf({ kind, name }: Thing): string {
  return `${kind} ${name}`;
}

/** The things that are not as the page's author had them. What is made from such a thing is one too. */
export class Gaps {
  private readonly named = new Map<string, { thing: Thing; gap: Gap }>();
  private readonly patterns = new Map<string, { thing: Thing; gap: Gap }>();

  /** The gap that a request with this footprint would feel. */
  under({ creates, changes, uses }: Footprint): Gap | undefined {
    const among = (known: Gaps['named'], thing: Thing): Gap | undefined => {
      for (const entry of known.values()) if (overlap(entry.thing, thing)) return entry.gap;
      return undefined;
    };
    for (const thing of [...changes, ...uses]) {
      const gap = thing.name.includes('*') ? among(this.named, thing) : this.named.get(keyOf(thing))?.gap;
      if (gap) return gap;
    }
    return [...creates, ...changes, ...uses].map((thing) => among(this.patterns, thing)).find(Boolean);
  }

  /** The skipped write of a thing that the request names outright. */
  skippedUnder({ changes, uses }: Footprint): Gap | undefined {
    return [...changes, ...uses].map((thing) => this.named.get(keyOf(thing))?.gap).find((gap) => gap?.isSkipped);
  }

  /** Notes a write: it left `gap`, or else it passes on the one that it felt. */
  note(footprint: Footprint, gap = this.under(footprint)): void {
    for (const thing of footprint.creates) this.named.delete(keyOf(thing));
    if (!gap) return;
    for (const thing of [...footprint.creates, ...footprint.changes]) {
      const known = thing.name.includes('*') ? this.patterns : this.named;
      if (!known.has(keyOf(thing))) known.set(keyOf(thing), { thing, gap });
    }
  }
}
