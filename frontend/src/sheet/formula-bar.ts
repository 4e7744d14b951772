import { BEGIN_FORMULA, FORMULA_ENDED } from '../shared/formula-handover';
import type { Sheet } from './sheet';

/** Passes the keyboard between a sheet and the formula bar above it. The server is too far away to do that between two keys. */
export class FormulaBar {
  constructor(
    private readonly grid: HTMLElement,
    private readonly sheet: Sheet,
  ) {}

  private get editor(): Element | null {
    return (
      this.grid
        .closest('dt-sheet')
        ?.parentElement?.querySelector('.dt-formula-bar dt-formula-editor') ?? null
    );
  }

  listen(signal: AbortSignal): void {
    const onEnded = (event: Event) => {
      if (event.target !== this.editor) return;
      const { sheet } = this;
      this.grid.focus({ preventScroll: true });
      if ((event as CustomEvent<boolean>).detail)
        sheet.goTo({ ...sheet.active, row: sheet.active.row + 1 });
    };
    document.addEventListener(FORMULA_ENDED, onEnded, { signal });
  }

  /** @param ready whether the bar now shows the row that asked for it */
  takeOver(ready: boolean): void {
    const begun = this.sheet.formulaAnswered();
    const { editor } = this;
    if (!ready || !begun || !editor || !this.grid.contains(document.activeElement)) return;
    this.sheet.endEdit(false);
    editor.dispatchEvent(new CustomEvent(BEGIN_FORMULA, { detail: begun.text }));
  }
}
