/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

export interface Row {
  run: number;
  id: string;
  title: string;
  place: string;
  verdict: string;
  chapter: string;
  apis: string[];
  cause?: string;
  reason?: string;
  labels: string[];
  /** HTML, escaped when the report was written. */
  details: string;
}

/**
 * Runs in the browser: the report holds this function's source, so it may use nothing outside itself. Only the rows
 * on show become elements, which keeps a large run quick. The address holds the filters, so every view has a link.
 */
export function scenarioList(): void {
  const PAGE_SIZE = 100;
  const find = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const rows = JSON.parse(find('rows').textContent ?? '[]') as Row[];
  const texts = rows.map((row) =>
    [row.id, row.title, row.place, row.reason, row.cause, ...row.labels].join(' ').toLowerCase(),
  );
  const [form, list, more] = [find<HTMLFormElement>('filters'), find('list'), find('more')];
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')];
  let matching: Row[] = [];

  function element(row: Row): HTMLDetailsElement {
    const item = find<HTMLTemplateElement>('row').content.children[0].cloneNode(true) as HTMLDetailsElement;
    const part = (name: string): HTMLElement => item.querySelector(`.${name}`) as HTMLElement;
    part('title').textContent = row.title + row.labels.map((label) => ` [${label}]`).join('');
    part('place').textContent = row.place;
    part('badge').textContent = row.verdict;
    part('badge').classList.add(row.verdict.replace(' ', '-'));
    part('link').setAttribute('href', `#${new URLSearchParams({ run: String(row.run), id: row.id }).toString()}`);
    item.addEventListener('toggle', () => (part('body').innerHTML ||= row.details));
    return item;
  }

  function showMore(): void {
    list.append(...matching.slice(list.children.length, list.children.length + PAGE_SIZE).map(element));
    more.hidden = list.children.length === matching.length;
    find('shown').textContent = `${list.children.length} of ${matching.length} shown`;
  }

  function show(filters: URLSearchParams): void {
    const words = (filters.get('search') ?? '').toLowerCase().split(/\s+/);
    const allows = (name: string, ...values: unknown[]): boolean =>
      !filters.get(name) || values.includes(filters.get(name));
    matching = rows.filter(
      (row, at) =>
        row.run === Number(filters.get('run')) &&
        (['id', 'verdict', 'chapter', 'cause'] as const).every((name) => allows(name, row[name])) &&
        allows('api', ...row.apis) &&
        words.every((word) => texts[at].includes(word)),
    );
    list.replaceChildren();
    showMore();
  }

  function followAddress(): void {
    const filters = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) field.value = filters.get(field.name) ?? (field.name === 'run' ? '0' : '');
    show(filters);
    if (!location.hash) return;
    const only = filters.has('id') ? list.querySelector('details') : null;
    if (only) only.open = true;
    (only?.querySelector('summary') ?? find('scenarios')).focus();
    find('scenarios').scrollIntoView();
  }

  form.addEventListener('input', () => {
    const filters = new URLSearchParams(
      fields.filter(({ value }) => value !== '').map(({ name, value }) => [name, value]),
    );
    history.replaceState(null, '', `#${filters.toString()}`);
    show(filters);
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  more.addEventListener('click', () => {
    const first = list.children.length;
    showMore();
    list.children[first].querySelector('summary')?.focus();
  });
  list.addEventListener('click', ({ target }) => {
    const button = (target as HTMLElement).closest('.copy');
    const command = button?.previousElementSibling;
    if (!button || !command) return;
    getSelection()?.selectAllChildren(command);
    // Without the clipboard, as on plain HTTP, the selection is left for the reader to copy.
    void navigator.clipboard?.writeText(command.textContent ?? '').then(() => (button.textContent = 'Copied'));
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    find('search').focus();
  });
  addEventListener('hashchange', followAddress);
  followAddress();
}
