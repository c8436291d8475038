import { count, escapeMarkup } from '../text.js';

/** Text that is HTML already. Anything else that goes into a template is escaped. */
export class Markup {
  constructor(readonly html: string) {}
}

type Content = Markup | string | number | undefined | false | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (content === undefined || content === false) return '';
  return typeof content === 'object' ? content.map(render).join('') : escapeMarkup(String(content));
}

export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  // The templates are laid out for their readers, and that white space is not for the page.
  return new Markup(template.map((text, at) => text.replace(/\n\s*/g, '') + render(contents[at])).join(''));
}

/** On a phone the heading row is hidden, and each cell shows its `data-column`. */
export function table(heading: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const row = ([first, ...others]: readonly Content[]): Markup =>
    markup`<tr><th scope="row">${first}</th>${others.map((cell, at) => markup`<td data-column="${new Markup(render(heading[at + 1]).replace(/<[^>]*>/g, ''))}">${cell}</td>`)}</tr>`;
  return markup`<div class="scroll"><table>
    <thead><tr>${heading.map((cell) => markup`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>`;
}

/** A link that sets the filters of the scenario list. */
export function filterLink(label: Content, filters: Record<string, string | number>): Markup {
  const query = new URLSearchParams(
    Object.entries(filters).map(([key, value]): [string, string] => [key, String(value)]),
  );
  return markup`<a href="#${query.toString()}">${label}</a>`;
}

/** A list of which only the first items show, with the others folded below them. */
export function firstAndRest(className: string, items: readonly Markup[], shown: number, noun: string): Markup {
  const list = (own: readonly Markup[]): Markup => markup`<ul class="${className}">${own}</ul>`;
  if (items.length <= shown + 1) return list(items);
  const rest = items.slice(shown);
  return markup`${list(items.slice(0, shown))}<details class="rest"><summary>${count(rest.length, noun)}</summary>${list(rest)}</details>`;
}

export function copyable(title: string, command: string): Markup {
  return markup`<div class="command"><h4>${title}</h4><button type="button" class="copy">Copy</button><pre tabindex="0">${command}</pre></div>`;
}
