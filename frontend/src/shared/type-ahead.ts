import { element } from './dom';
import { focusCanvas, isTyping } from './keyboard';

/** After this long, the server has refused or will not answer. */
const PATIENCE_MS = 20_000;

/**
 * Keeps what is typed until the server has put the cursor in a field, and then types it there. It is kept in a real
 * text area, so that Backspace, pasting and input methods work meanwhile.
 */
export function typeAhead(): void {
  const holder = element('textarea', {
    class: 'dt-visually-hidden dt-type-ahead',
    'aria-label': 'Waiting for the field',
    tabindex: '-1',
  });
  const giveUp = setTimeout(focusCanvas, PATIENCE_MS);
  let clickedAway = false;
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener('pointerdown', () => (clickedAway = true), { signal, capture: true });
  holder.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') focusCanvas();
    if (event.key !== 'Tab') return;
    event.preventDefault();
    holder.setRangeText('\n', holder.selectionStart, holder.selectionEnd, 'end');
  });
  holder.addEventListener('blur', ({ relatedTarget }) => {
    // When the whole window loses the focus, the active element stays as it was.
    if (document.activeElement === holder) return;
    listening.abort();
    clearTimeout(giveUp);
    const isAwaited =
      !clickedAway && relatedTarget instanceof Element && !relatedTarget.matches('.react-flow');
    // Once the new field has the focus and has selected its text, and before any further key.
    queueMicrotask(() => {
      holder.remove();
      if (isAwaited) void replay(holder.value);
    });
  });
  document.body.append(holder);
  holder.focus({ preventScroll: true });
}

async function replay(text: string): Promise<void> {
  for (const character of text) {
    const target = document.activeElement;
    if (!(target instanceof HTMLElement)) return;
    const key = character === '\n' ? 'Enter' : character;
    const init = { key, bubbles: true, cancelable: true, composed: true };
    const isLeftToBrowser = target.dispatchEvent(new KeyboardEvent('keydown', init));
    if (isLeftToBrowser && key === 'Enter' && target instanceof HTMLInputElement) {
      // Only a real Enter makes a field report its change, but so does leaving it.
      target.blur();
      target.focus();
    } else if (isLeftToBrowser && isTyping()) {
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else edits any field as a key would
      document.execCommand('insertText', false, character);
    }
    await settled();
  }
}

/** Lets editors take in a key. Only microtasks pass, so no real key can come between the replayed ones. */
async function settled(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) await Promise.resolve();
}
