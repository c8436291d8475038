/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** Runs in the browser, and may use nothing outside itself. A filter opens the groups that have a match. */
export function diagnosticsFilter(): void {
  for (const section of document.querySelectorAll('.diagnostics')) {
    const field = section.querySelector('input') as HTMLInputElement;
    const groups = [...section.querySelectorAll('details')].map((group) => ({ group, wasOpen: group.open }));
    field.addEventListener('input', () => {
      const words = field.value.toLowerCase().split(/\s+/).filter(Boolean);
      let total = 0;
      for (const { group, wasOpen } of groups) {
        const items = [...group.querySelectorAll('li')];
        for (const item of items) {
          const text = `${group.dataset.kind} ${item.textContent}`.toLowerCase();
          item.hidden = !words.every((word) => text.includes(word));
        }
        const found = items.filter(({ hidden }) => !hidden).length;
        total += found;
        group.hidden = found === 0;
        group.open = words.length > 0 || wasOpen;
      }
      (section.querySelector('output') as HTMLElement).textContent = words.length > 0 ? `${total} found` : '';
    });
  }
}
