import type { SourceLine } from '../files/source-lines.js';

/** Picks the part of a file that an include asks for. It throws if the file has no such part. */
export type Selection = (lines: SourceLine[]) => SourceLine[];

/** From 1, both ends included. A missing end is the file's. */
export type LineRange = [first?: string, last?: string];

/** How one generator marks the parts of a file. The pattern has the groups `edge` and `name`. */
export interface RegionSyntax {
  pattern: RegExp;
  opening: string;
  describe(name: string): string;
}

export function byNumbers(ranges: readonly LineRange[]): Selection {
  const bounds = ranges.map(([first, last]) => [Number(first) || 1, Number(last) > 0 ? Number(last) : Infinity]);
  return (lines) => lines.filter(({ line }) => bounds.some(([first, last]) => line >= first && line <= last));
}

/** Such as `1,4-6` or `1;4..6`, where `to` stands between the ends of a range. */
export function byRangeList(list: string, to: string): Selection {
  return (lines) => {
    const ranges = list.split(/[;,]/).map((range): LineRange => {
      const [first, last = first] = range.trim().split(to);
      if (/^\d*$/.test(first) && /^(-1|\d*)$/.test(last) && first + last !== '') return [first, last];
      throw new Error(`"${range}" is no range of lines. Write such as 3${to}8.`);
    });
    return byNumbers(ranges)(lines);
  };
}

/** `!name` leaves a region out, `*` is every region and `**` every line. The lines that mark regions always go. */
export function byRegions(names: readonly string[], { pattern, opening, describe }: RegionSyntax): Selection {
  const wishes = new Map(names.map((name) => [name.replace(/^!/, ''), !name.startsWith('!')]));
  const outside = wishes.get('**') ?? ![...wishes.values()].includes(true);
  return (lines) => {
    const marks = lines.map(({ text }) => pattern.exec(text)?.groups);
    for (const [name, isWanted] of wishes) {
      if (isWanted && !name.startsWith('*') && !marks.some((mark) => mark?.name === name))
        throw new Error(`It has no line with ${describe(name)}.`);
    }
    const open: { name: string; isKept: boolean }[] = [];
    return lines.filter((_line, at) => {
      const isKept = open.at(-1)?.isKept ?? outside;
      const mark = marks[at];
      if (!mark) return isKept;
      if (mark.edge === opening) {
        const inherited = open.length > 0 && !isKept ? false : (wishes.get('*') ?? isKept);
        open.push({ name: mark.name, isKept: wishes.get(mark.name) ?? inherited });
      } else {
        const closed = open.findLastIndex(({ name }) => !mark.name || name === mark.name);
        if (closed >= 0) open.splice(closed, 1);
      }
      return false;
    });
  };
}

export interface TextBounds {
  startAfter?: string;
  startAt?: string;
  endBefore?: string;
  endAt?: string;
}

export function byTexts({ startAfter, startAt, endBefore, endAt }: TextBounds): Selection {
  return (lines) => {
    const find = (wanted: string, from: number): number => {
      const found = lines.findIndex(({ text }, at) => at >= from && text.includes(wanted));
      if (found < 0) throw new Error(`It has no line with "${wanted}".`);
      return found;
    };
    const start = startAfter ? find(startAfter, 0) + 1 : startAt ? find(startAt, 0) : 0;
    return lines.slice(start, endBefore ? find(endBefore, start) : endAt ? find(endAt, start) + 1 : undefined);
  };
}
