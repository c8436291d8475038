import type { Notice } from '../../reports/result.js';
import type { PageRequest } from '../snippets/request-block.js';
import type { Exchange } from './conversation.js';

/** An item of a request that the server turned down, though the request as a whole succeeded. */
export interface Rejection {
  /** From 0, the line of the sent body at which the item starts. */
  bodyLine?: number;
  message: string;
}

/** How a kind of server reports such items. */
export interface RejectionRules {
  of(exchange: Exchange): Rejection[];
  /** Whether a documented response, or the path of an assertion, owns up to them. */
  areShownBy(text: string): boolean;
}

const MAX_PER_REQUEST = 5;

/** What a scenario's reader should know, though it is no disagreement. */
export class Notices {
  private entries: { notice: Notice; about?: Exchange }[] = [];

  constructor(private readonly rejections?: RejectionRules) {}

  get list(): Notice[] {
    return this.entries.map(({ notice }) => notice);
  }

  add(notice: Notice): void {
    this.entries.push({ notice });
  }

  noteRejections({ line, bodyLines }: Pick<PageRequest, 'line' | 'bodyLines'>, about: Exchange): void {
    const rejections = about.status < 400 ? (this.rejections?.of(about) ?? []) : [];
    const untold = rejections.length - MAX_PER_REQUEST;
    rejections.slice(0, MAX_PER_REQUEST).forEach(({ bodyLine, message }, at) => {
      const rest = untold > 0 && at === MAX_PER_REQUEST - 1 ? ` (and ${untold} more)` : '';
      const notice = {
        line: bodyLines?.[bodyLine ?? -1] ?? line,
        code: 'rejected-item',
        message: `The request succeeds (${about.status}), but ${message}${rest}. Mend it, or show the error in the response.`,
      };
      this.entries.push({ notice, about });
    });
  }

  /** The page says `text` of that exchange. */
  acknowledge(exchange: Exchange | undefined, text: string): void {
    if (exchange && this.rejections?.areShownBy(text))
      this.entries = this.entries.filter(({ about }) => about !== exchange);
  }

  /** Takes those that `action` gives rise to out of the list. */
  async setAside(action: () => void | Promise<void>): Promise<Notice[]> {
    const earlier = this.entries;
    this.entries = [];
    try {
      await action();
      return this.list;
    } finally {
      this.entries = earlier;
    }
  }
}
