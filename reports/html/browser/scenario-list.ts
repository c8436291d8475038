/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

export interface Row {
  run: number;
  id: string;
  title: string;
  file: string;
  /** The first line, and the line where the next scenario of the page starts. */
  lines: [number, number?];
  verdict: string;
  chapter: string;
  apis: string[];
  /** The keys of its causes, or of its reason to be skipped. */
  causes: string[];
  /** One line on why it did not pass. */
  why?: string;
  labels: string[];
  /** What else a search finds it by. */
  words: string;
  /** HTML, escaped when the report was written. */
  details: string;
  /** Places in `commands`, which scenarios with one fixture share. */
  replay: number[];
}

export interface ListData {
  rows: Row[];
  commands: string[];
}

/**
 * Runs in the browser: the report holds this function's source, so it may use nothing outside itself. Only the rows
 * on show become elements, which keeps a large run quick. The address holds the filters, so every view has a link.
 */
export function scenarioList(): void {
  const PAGE_SIZE = 50;
  const find = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const { rows, commands } = JSON.parse(find('rows').textContent ?? '') as ListData;
  const texts = rows.map((row) => [row.id, row.title, row.why, row.words, ...row.labels].join(' ').toLowerCase());
  const [form, list, more] = [find<HTMLFormElement>('filters'), find('list'), find('more')];
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')];
  let matching: Row[] = [];

  function fill(body: HTMLElement, row: Row): void {
    if (body.hasChildNodes()) return;
    body.innerHTML = row.details;
    body.querySelector('.replay pre')?.append(row.replay.map((at) => commands[at]).join('\n'));
    for (const box of body.querySelectorAll<HTMLElement>('.pair pre'))
      box.scrollTop = (box.querySelector<HTMLElement>('.wrong')?.offsetTop ?? 0) - box.clientHeight / 3;
  }

  function element(row: Row): HTMLDetailsElement {
    const item = find<HTMLTemplateElement>('row').content.children[0].cloneNode(true) as HTMLDetailsElement;
    const part = (name: string): HTMLElement => item.querySelector(`.${name}`) as HTMLElement;
    part('title').textContent = row.title + row.labels.map((label) => ` [${label}]`).join('');
    part('place').textContent = `${row.file}:${row.lines[0]}`;
    part('why').textContent = row.why ?? '';
    part('badge').textContent = row.verdict;
    part('badge').classList.add(row.verdict.replace(' ', '-'));
    part('link').setAttribute('href', `#${new URLSearchParams({ run: String(row.run), id: row.id }).toString()}`);
    item.addEventListener('toggle', () => fill(part('body'), row));
    return item;
  }

  function showMore(): void {
    list.append(...matching.slice(list.children.length, list.children.length + PAGE_SIZE).map(element));
    more.hidden = list.children.length === matching.length;
    find('shown').textContent =
      matching.length > 0 ? `${list.children.length} of ${matching.length} shown` : 'No scenario matches';
  }

  /** `file:line` finds the scenario that the line is in, however much of the path is given. */
  function matcher(word: string): (row: Row, text: string) => boolean {
    const [, file, line] = /^(.*\.[a-z]+):(\d+)(?::\d+)?:?$/.exec(word) ?? [];
    if (file === undefined) return (_row, text) => text.includes(word);
    return ({ file: own, lines: [first, next] }, text) =>
      `${text} `.includes(`${file}:${line} `) ||
      ((own.toLowerCase().endsWith(file) || file.endsWith(`/${own.toLowerCase()}`)) &&
        Number(line) >= first - 1 &&
        Number(line) < (next ?? Infinity) - 1);
  }

  /** A link may be older than the report. It then leads to what is left of its page. */
  function byId(id: string, ofRun: Row[]): Row[] {
    const found = ofRun.filter((row) => row.id === id);
    if (found.length > 0) return found;
    const page = id.slice(0, id.lastIndexOf('#') + 1);
    const others = page === '' ? [] : ofRun.filter((row) => row.id.startsWith(page));
    find('gone').textContent =
      `This run has no scenario ${id}. Its example was removed or moved, its section was renamed, or the run left it out.` +
      (others.length > 0 ? ' These are the scenarios of its page.' : '');
    return others;
  }

  function show(filters: URLSearchParams): void {
    const run = Number(filters.get('run'));
    const matchers = (filters.get('search') ?? '').toLowerCase().split(/\s+/).map(matcher);
    const allows = (name: string, ...values: string[]): boolean =>
      !filters.get(name) || values.includes(filters.get(name) ?? '');
    matching = rows.filter(
      (row, at) =>
        row.run === run &&
        allows('verdict', row.verdict) &&
        allows('chapter', row.chapter) &&
        allows('cause', ...row.causes) &&
        allows('api', ...row.apis) &&
        matchers.every((matches) => matches(row, texts[at])),
    );
    find('gone').textContent = '';
    const id = filters.get('id');
    if (id) matching = byId(id, matching);
    find('clear').setAttribute('href', `#run=${run}`);
    list.replaceChildren();
    showMore();
  }

  function followAddress(): void {
    const filters = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) {
      const value = filters.get(field.name) ?? (field.name === 'run' ? '0' : '');
      field.value = value;
      // The list of causes offers only the likeliest.
      if (field instanceof HTMLSelectElement && field.value !== value) field.add(new Option(value, value, true, true));
    }
    show(filters);
    if (!location.hash.includes('=')) return;
    // Room below, so that the browser can scroll a short list to the top.
    find('scenarios').parentElement?.classList.add('followed');
    const linked = matching[0]?.id === filters.get('id') ? list.querySelector('details') : null;
    if (linked) linked.open = true;
    (linked?.querySelector('summary') ?? find('scenarios')).focus({ preventScroll: true });
    (linked ?? find('scenarios')).scrollIntoView();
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
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    find('search').focus();
  });
  // A link to a section of the report has no "=", and leaves the filters as they are.
  addEventListener('hashchange', () => (location.hash === '' || location.hash.includes('=')) && followAddress());
  // The browser reports no change for a link to the address that it is at.
  addEventListener('click', ({ target }) => {
    const address = (target as Element).closest('a')?.hash;
    if (address?.includes('=') && address === location.hash) followAddress();
  });
  followAddress();
}
