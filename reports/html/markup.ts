import { escapeMarkup } from '../text.js';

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

export function table(heading: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const row = ([first, ...others]: readonly Content[]): Markup =>
    markup`<tr><th scope="row">${first}</th>${others.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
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
