/// <reference lib="dom" />

/** Runs in the browser, and may use nothing outside itself. */
export function copyButtons(): void {
  /** Browsers have no clipboard API on plain HTTP, and still copy what is selected. */
  function copySelected(text: string, button: HTMLElement): boolean {
    const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
    field.style.cssText = 'position: fixed; top: 0; opacity: 0';
    document.body.append(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    button.focus();
    return isCopied;
  }

  async function copy(button: HTMLElement, command: Element): Promise<void> {
    const text = command.textContent ?? '';
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      isCopied = copySelected(text, button);
    }
    if (!isCopied) getSelection()?.selectAllChildren(command);
    button.textContent = isCopied ? 'Copied' : 'Press Ctrl+C';
    button.addEventListener('blur', () => (button.textContent = 'Copy'), { once: true });
  }

  addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('.copy');
    const command = button?.closest('.command')?.querySelector('pre');
    if (button && command) void copy(button, command);
  });
}
