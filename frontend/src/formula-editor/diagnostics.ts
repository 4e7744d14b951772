import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { button, element } from '../shared/dom';
import type { Diagnostic } from './protocol';
import { toReference } from './syntax';

/** Marks a place where something is missing, which has no text to underline. */
class Gap extends WidgetType {
  toDOM(): HTMLElement {
    return element('span', { class: 'dt-diagnostic-gap', 'aria-hidden': 'true' });
  }
}

const UNDERLINE = Decoration.mark({ class: 'dt-diagnostic-range' });
const WARNING_UNDERLINE = Decoration.mark({ class: 'dt-diagnostic-range dt-warns' });
const GAP = Decoration.widget({ widget: new Gap(), side: 1 });
const setUnderlines = StateEffect.define<DecorationSet>();

export const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) =>
    effects.findLast((effect) => effect.is(setUnderlines))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror keeps every line break as "\n". */
export function withPlainBreaks(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The server's complaints: underlined in the editor, and listed below it with their remedies. */
export class Diagnostics {
  readonly dom = element('div', { class: 'dt-diagnostics', role: 'status' });
  private shown = '';

  constructor(private readonly create: (name: string) => void) {}

  show(view: EditorView, text: string, items: Diagnostic[]): void {
    const formula = withPlainBreaks(text);
    if (formula !== view.state.doc.toString()) return;
    const offset = (at: number) => (at < 0 ? at : withPlainBreaks(text.slice(0, at)).length);
    const placed = items.map((item) => ({ ...item, from: offset(item.from), to: offset(item.to) }));
    const ranges = placed
      .filter(({ from }) => from >= 0)
      .map(({ from, to, warning }) =>
        from < to ? (warning ? WARNING_UNDERLINE : UNDERLINE).range(from, to) : GAP.range(from),
      );
    view.dispatch({ effects: setUnderlines.of(Decoration.set(ranges, true)) });

    // Rebuilding an unchanged list would pull a button from under the focus or a click.
    const content = JSON.stringify([formula, placed]);
    if (content === this.shown) return;
    this.shown = content;
    this.dom.replaceChildren(...placed.map((item) => this.row(view, formula, item)));
  }

  clear(): void {
    this.shown = '';
    this.dom.replaceChildren();
  }

  private row(view: EditorView, formula: string, item: Diagnostic): HTMLElement {
    const { from, to, create, replaceWith } = item;
    const row = element('div', { class: 'dt-diagnostic' }, element('p', {}, `⚠ ${item.message}`));
    row.classList.toggle('dt-warns', item.warning ?? false);
    const addRemedy = (label: string, run: () => void) =>
      row.append(
        button('dt-diagnostic-remedy', label, () => {
          view.focus();
          // The list stays up during typing, to avoid flicker, so it may be about older text.
          if (view.state.doc.toString() === formula) run();
        }),
      );
    if (replaceWith != null) {
      addRemedy(`Use ${replaceWith}`, () =>
        view.dispatch({
          changes: { from, to, insert: replaceWith },
          selection: { anchor: from + replaceWith.length },
        }),
      );
    }
    if (create != null) addRemedy(`Create ${toReference(create)}`, () => this.create(create));
    return row;
  }
}
