import type { EditorView } from '@codemirror/view';
import { referenceSlot, toReference } from './syntax';

const PRESSES = ['pointerdown', 'mousedown', 'click', 'dblclick'] as const;

/**
 * As in a spreadsheet: while the cursor is where a value belongs, a click on something that stands for a node inserts
 * its name. Such an element has the name in `data-reference`, and any items in `data-pick`.
 * One with `data-draggable` can still be dragged.
 */
export function listenToPointing(view: EditorView, signal: AbortSignal): void {
  /** So that the second half of a double click does not select what the first half inserted. */
  let justPointed: string | undefined;
  const onPress = (event: MouseEvent) => {
    const { target } = event;
    if (event.button !== 0 || !(target instanceof Element)) return;
    if (view.contentDOM !== document.activeElement || view.state.readOnly) return;
    const item = target.closest<HTMLElement>('[data-reference]');
    const name = item?.dataset.reference;
    if (!item || name === undefined || target.closest('button, input')) return;
    const formula = view.state.doc.toString();
    // No formula starts with its own node, and a double click on that is how the editor is reached.
    if (!formula.trim() && item.closest('.selected, [aria-selected=true]')) return;
    const slot = referenceSlot(formula, view.state.selection.main);
    if (event.type === 'mousedown' && event.detail < 2) justPointed = undefined;
    if (!slot && !(event.detail > 1 && justPointed === name)) return;

    // The focus moves on mousedown, which cancelling pointerdown would suppress.
    if (event.type !== 'pointerdown') event.preventDefault();
    if (!event.type.endsWith('down') || !item.hasAttribute('data-draggable'))
      event.stopPropagation();
    if (event.type !== 'click' || !slot) return;
    justPointed = name;
    const insert = toReference(name) + (item.dataset.pick ?? '');
    view.dispatch({
      changes: { ...slot, insert },
      selection: { anchor: slot.from + insert.length },
      scrollIntoView: true,
    });
  };
  for (const type of PRESSES) document.addEventListener(type, onPress, { signal, capture: true });
}
