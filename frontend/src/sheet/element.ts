import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { element } from '../shared/dom';
import { observeSize, onAbort, Widget } from '../shared/widget';
import { writeClipboard } from './clipboard';
import { FormulaBar } from './formula-bar';
import { handleKey } from './keyboard';
import { listenToMouse } from './mouse';
import type { SheetEvent, SheetMessage } from './protocol';
import { Sheet } from './sheet';
import { cellId, SheetView } from './SheetView';
import { parseTsv } from './tsv';

let sheetCount = 0;

class SheetElement extends Widget<SheetMessage, SheetEvent> {
  private readonly grid = element('div', {
    id: `dt-sheet-${++sheetCount}`,
    class: 'dt-sheet-grid',
    role: 'grid',
    tabindex: '0',
    'aria-multiselectable': 'true',
  });
  private readonly notice = element('p', { class: 'dt-sheet-notice', role: 'status' });
  private readonly sheet = new Sheet(this.grid, this.send);
  private readonly formulaBar = new FormulaBar(this.grid, this.sheet);

  protected mount(signal: AbortSignal): void {
    const { grid, sheet } = this;
    this.replaceChildren(grid, this.notice);
    const root = createRoot(grid);
    // At once, so that the first messages are drawn by the next frame, when `startAt` scrolls.
    flushSync(() => root.render(createElement(SheetView, { sheet, grid })));
    onAbort(signal, () => root.unmount());
    onAbort(
      signal,
      sheet.subscribe(() => this.describe()),
    );

    observeSize(grid, signal, () => sheet.viewportChanged());
    grid.addEventListener('scroll', () => sheet.viewportChanged(), { signal });
    grid.addEventListener('keydown', (event) => this.onKeyDown(event), { signal });
    // Browsers aim a paste at the body when the focused element is not a text field.
    document.addEventListener('paste', (event) => this.onPaste(event), { signal });
    this.formulaBar.listen(signal);
    listenToMouse(grid, sheet, signal);
  }

  protected handle(message: SheetMessage): void {
    switch (message.type) {
      case 'shape':
        this.sheet.reshape(message);
        break;
      case 'shift':
        this.sheet.shift(message);
        break;
      case 'cells':
        this.sheet.addCells(message);
        break;
      case 'refused':
        this.sheet.refuse(message);
        break;
      case 'focus':
        this.grid.focus();
        break;
      case 'startAt':
        this.sheet.startAt({ row: message.row, column: message.column });
        // There is nothing to scroll until the rows are drawn.
        requestAnimationFrame(() => this.sheet.reveal(this.sheet.active));
        break;
      case 'done':
        this.sheet.rowsChanged(message.added);
        break;
      case 'formulaReady':
        this.formulaBar.takeOver(message.ready);
        break;
      case 'tellSelection':
        this.send({ type: 'selection', ...this.sheet.selection });
        break;
      case 'clipboard':
        void writeClipboard(message.text).then((copied) => {
          this.sheet.notify(copied ? 'Copied' : 'The browser did not allow copying. Try again.');
        });
    }
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.target instanceof HTMLSelectElement) return;
    if (handleKey(event, this.sheet)) event.preventDefault();
  }

  private onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (!text || this.sheet.isEmpty || !this.grid.contains(document.activeElement)) return;
    const cells = parseTsv(text);
    if (this.sheet.edit && cells.flat().length === 1) return;
    event.preventDefault();
    this.sheet.typeAhead.add(() => {
      this.sheet.endEdit(false);
      this.sheet.paste(cells);
    }, text);
  }

  private describe(): void {
    const { grid, sheet } = this;
    grid.setAttribute(
      'aria-label',
      this.getAttribute('aria-label') ?? `Values by ${sheet.shape.corner.toLowerCase()}`,
    );
    grid.setAttribute('aria-rowcount', String(sheet.shape.rows + 1));
    grid.setAttribute('aria-colcount', String(sheet.shape.columns + 1));
    grid.setAttribute('aria-activedescendant', cellId(grid.id, sheet.active));
    if (this.notice.textContent !== sheet.notice) this.notice.textContent = sheet.notice;
  }
}

customElements.define('dt-sheet', SheetElement);
