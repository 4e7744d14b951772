import { isDialogOpen, isTyping, shortcutLetter } from '../shared/keyboard';
import { Widget } from '../shared/widget';
import { watchConnection } from './connection-banner';
import { isInSettledField, listenToFields } from './fields';
import type { ShellEvent } from './protocol';
import { focusNextRegion } from './regions';
import { followPreferredTheme, themeToggle } from './theme-toggle';

class ShellElement extends Widget<never, ShellEvent> {
  protected mount(signal: AbortSignal): void {
    this.replaceChildren(themeToggle(signal));
    watchConnection(signal);
    listenToFields(signal);
    const onKeyDown = (event: KeyboardEvent) => {
      const type = commandFor(event);
      if (!type) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === 'find')
        document.querySelector<HTMLElement>('.dt-screen [data-find] input')?.focus();
      else if (type === 'region') focusNextRegion(event.shiftKey);
      else this.send({ type });
    };
    document.addEventListener('keydown', onKeyDown, { signal, capture: true });
  }

  protected handle(): void {
    // The server has nothing to tell the shell.
  }
}

function commandFor(event: KeyboardEvent): ShellEvent['type'] | 'find' | 'region' | null {
  if (event.key === 'F6') return isDialogOpen() ? null : 'region';
  const letter = shortcutLetter(event);
  if (letter === 'k' && !event.shiftKey) return 'find';
  if (letter === null || (isTyping() && !isInSettledField()) || isDialogOpen()) return null;
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : null;
}

followPreferredTheme();
customElements.define('dt-shell', ShellElement);
