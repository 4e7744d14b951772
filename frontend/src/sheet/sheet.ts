import { integersBetween } from '../shared/numbers';
import { Observable } from '../shared/observable';
import { DelayedAction } from '../shared/timing';
import { CellCache } from './cell-cache';
import { covers, Layout, rangeBetween, type Viewport } from './layout';
import { NAMES } from './protocol';
import type {
  Address,
  Block,
  Range,
  Refusal,
  RowChange,
  RowControls,
  Run,
  Shape,
  SheetEvent,
  Shift,
} from './protocol';
import { TypeAhead } from './type-ahead';

export interface Edit extends Address {
  text: string;
  /** The text that need not be sent, because the cell has it already. */
  original: string | null;
  /** Begun by typing over the cell: arrow keys then leave the cell, as in Excel. */
  overwriting: boolean;
  /** Why the server refused `text`, until it is changed. */
  message?: string;
}

const FIRST_CELL = { row: 0, column: 0 };
const MAX_FILLED_CELLS = 100_000;
/** Asked for past the last row, so that a new one comes with its cells. */
const SPARE_ROWS = 8;

function shifted(index: number, runs: Run[]): number {
  const run = runs.find(({ from, count }) => index >= from && index < from + count);
  if (!run) return index;
  return run.to < 0 ? -1 : run.to + index - run.from;
}

/** The state of a sheet: its cells, its selection and its open edit. */
export class Sheet extends Observable {
  readonly cache = new CellCache();
  readonly typeAhead = new TypeAhead();
  shape: Shape = { rows: 0, columns: 0, corner: '', headerWidth: 0 };
  /** The cell that typing goes to, and the opposite corner of the selection. */
  active: Address = FIRST_CELL;
  extent: Address = FIRST_CELL;
  edit: Edit | null = null;
  notice = '';
  /** While the mouse drags: the cells that a fill would cover, or the row before which others would land. */
  fillPreview: Range | null = null;
  dropBefore: number | null = null;

  private allSelected = false;
  /** The selected cell is gone, and another has slid into its place. */
  private activeCellIsGone = false;
  private window: Range | null = null;
  private waitingRefusals: Refusal[] = [];
  /** Whether the name being stored was ended with a key, so that typing goes on in its new row. */
  private goesToAddedRow = false;
  /** How often the formula bar has been asked for and has yet to answer, and where it was last. */
  private formulasDue = 0;
  private formulaAt: { cell: Address; inCell: boolean } | null = null;
  private readonly report = new DelayedAction(60, () =>
    this.send({ type: 'select', ...this.active }),
  );
  private readonly fetch = new DelayedAction(50, () => this.requestWindow());

  constructor(
    private readonly scroller: Viewport & { scrollTo(position: ScrollToOptions): void },
    readonly send: (event: SheetEvent) => void,
  ) {
    super();
  }

  get layout(): Layout {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    return new Layout(this.shape, { scrollLeft, scrollTop, clientWidth, clientHeight });
  }

  /** Selecting a name selects its whole row. */
  get selection(): Range {
    const range = rangeBetween(this.active, this.extent);
    return this.active.column === NAMES
      ? { ...range, left: 0, right: this.shape.columns - 1 }
      : range;
  }

  get firstColumn(): number {
    return this.shape.builds ? NAMES : 0;
  }

  controls(row: number): RowControls | undefined {
    return this.cache.rowHeading(row)?.controls ?? undefined;
  }

  /** Whether other rows can be shown under it. */
  opens(row: number): boolean {
    return typeof this.controls(row)?.outline?.open === 'boolean';
  }

  /** Whether it is the place under an opened row where one more item is added. */
  addsItem(row: number): boolean {
    const controls = this.controls(row);
    return controls?.role === 'adder' && !!controls.outline;
  }

  get isEmpty(): boolean {
    return this.shape.rows === 0 || (this.shape.columns === 0 && !this.shape.list);
  }

  /** Keeps the selection and an open edit on their cell when rows or columns come or go. */
  shift({ rows, columns }: Shift): void {
    const moved = ({ row, column }: Address): Address | null => {
      const now = { row: shifted(row, rows), column: shifted(column, columns) };
      return now.row < 0 || (now.column < 0 && column !== NAMES) ? null : now;
    };
    const active = moved(this.active);
    this.activeCellIsGone ||= !active;
    this.extent = (active && moved(this.extent)) ?? active ?? this.active;
    this.active = active ?? this.active;
    if (this.edit && active) this.edit = { ...this.edit, ...active };
    else this.dropEdit();
    this.reportSelection();
  }

  reshape(shape: Shape): void {
    this.shape = shape;
    this.active = this.within(this.active);
    this.extent = this.layout.within(this.extent);
    if (this.edit && !this.has(this.edit)) this.dropEdit();
    this.window = null;
    this.requestWindow();
    this.changed();
  }

  addCells(block: Block): void {
    if (this.window) this.cache.trimTo(this.window);
    this.cache.add(block);
    this.changed();
  }

  viewportChanged(): void {
    this.fetch.throttle();
    this.changed();
  }

  select(active: Address, extent: Address = active): void {
    this.active = this.within(active);
    this.extent = this.layout.within(extent);
    this.allSelected = false;
    this.activeCellIsGone = false;
    this.notice = '';
    this.reportSelection();
    this.changed();
  }

  /** Moves to a cell, or stretches the selection to it, and scrolls it into view. */
  goTo(address: Address, extend = false): void {
    this.select(extend ? this.active : address, address);
    this.reveal(extend ? this.extent : this.active);
  }

  /** The server chose it, so it is not told. */
  startAt(address: Address): void {
    this.select(address);
    this.report.cancel();
  }

  reveal(address: Address): void {
    this.scroller.scrollTo(this.layout.scrollTo(address));
  }

  selectAll(): void {
    this.select(FIRST_CELL, { row: Infinity, column: Infinity });
    this.allSelected = true;
  }

  /** Edits the active cell, starting from its content or from what was just typed. */
  startEdit(typed?: string): void {
    if (this.refuseIfCellIsGone()) return;
    const cell = this.cache.cell(this.active);
    const controls = this.controls(this.active.row);
    if (this.active.column === NAMES || controls?.role === 'adder') {
      this.startNaming(typed);
      return;
    }
    const formula = controls?.formula;
    const opensFormula =
      typed === undefined && formula && (cell?.state === 'calculated' || cell?.state === 'error');
    if (typeof formula === 'string' && (typed === '=' || opensFormula)) {
      this.startFormula(typed === undefined ? formula : null);
      return;
    }
    // Fast typing can outrun the cells; the server then decides whether this one takes a value.
    if (cell ? !cell.editable : typed === undefined) {
      if (cell) this.send({ type: 'readonly', ...this.active });
      return;
    }
    if (cell) this.send({ type: 'edit', ...this.active });
    const content =
      cell?.formula ?? cell?.raw ?? (cell?.state === 'filled' ? '' : (cell?.text ?? ''));
    this.openEditor(this.active, content, typed);
  }

  changeEdit(text: string): void {
    if (this.edit) this.edit = { ...this.edit, text, message: undefined };
    this.changed();
  }

  /** Closes the editor, and then moves to `next` if that is given. */
  endEdit(commit: boolean, next?: Address): void {
    const { edit } = this;
    if (!edit) return;
    const { row, column, text } = edit;
    const sends = commit && text !== edit.original;
    const adds = sends && this.controls(row)?.role === 'adder';
    this.edit = null;
    if (next && !adds) this.goTo(next);
    this.changed();
    if (sends && column === NAMES) {
      this.changeRows({ type: 'name', row, text });
      this.goesToAddedRow = next !== undefined;
    } else if (sends) {
      this.send({ type: 'enter', row, column, text });
    }
    const refusal = this.waitingRefusals.shift();
    if (refusal) this.refuse(refusal);
  }

  changeRows(change: RowChange): void {
    this.goesToAddedRow = false;
    this.typeAhead.hold();
    this.send(change);
  }

  /** Opens or closes the active row, or every row of its group. */
  fold(all: boolean): void {
    if (!this.refuseIfCellIsGone()) this.changeRows({ type: 'fold', row: this.active.row, all });
  }

  /** The server has dealt with a change to the rows, so the keys that waited for it can have their turn. */
  rowsChanged(added?: number | null): void {
    if (typeof added === 'number' && this.goesToAddedRow) this.goTo({ row: added, column: 0 });
    this.typeAhead.release();
  }

  /** What the formula bar should go on with, or null where the formula has been ended or left meanwhile. */
  formulaAnswered(): { text: string | null } | null {
    this.formulasDue = Math.max(0, this.formulasDue - 1);
    const { formulaAt, edit, active } = this;
    if (
      this.formulasDue > 0 ||
      formulaAt?.cell.row !== active.row ||
      formulaAt.cell.column !== active.column
    )
      return null;
    if (!edit) return formulaAt.inCell ? null : { text: null };
    return edit.text.startsWith('=') && !edit.message ? { text: edit.text.slice(1) } : null;
  }

  /** The server drops what is sent from under a dialog, so an answer may never come. */
  stopWaitingIfOverdue(): void {
    if (!this.typeAhead.isOverdue) return;
    const unused = this.typeAhead.giveUp();
    if (unused) this.notify(`This was not entered: ${unused}`);
  }

  showDrag(fillPreview: Range | null, dropBefore: number | null): void {
    this.fillPreview = fillPreview;
    this.dropBefore = dropBefore;
    this.changed();
  }

  refuse(refusal: Refusal): void {
    if (!this.has(refusal)) return;
    // They were meant for a row that was not made, and would garble the name that has to be mended.
    const unused = refusal.column === NAMES ? this.typeAhead.takeBack() : '';
    // The user may be typing in the next cell by now, and that must not be lost either.
    if (this.edit) {
      this.waitingRefusals.push(refusal);
      return;
    }
    const { row, column, text, message } = refusal;
    this.edit = { row, column, text, message, original: null, overwriting: false };
    this.goTo(refusal);
    if (unused) this.notify(`After that name you had typed: ${unused}`);
  }

  clear(): void {
    if (this.refuseIfCellIsGone()) return;
    const { top, left, bottom, right } = this.selection;
    const cell = top === bottom && left === right ? this.cache.cell(this.active) : undefined;
    if (this.active.column === NAMES) this.changeRows({ type: 'remove', ...this.selection });
    else if (cell && !cell.editable) this.send({ type: 'readonly', ...this.active });
    else this.send({ type: 'clear', ...this.selection });
  }

  /** Copies the selection's first column or row over the rest. A selection with no rest takes its neighbour's. */
  fill(direction: 'right' | 'down'): void {
    if (this.refuseIfCellIsGone()) return;
    const { selection } = this;
    const [start, end] =
      direction === 'right' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
    const from = selection[start] - (selection[start] === selection[end] ? 1 : 0);
    if (from < 0) return;
    const target = { ...selection, [start]: from };
    this.send({ type: 'fill', source: { ...target, [end]: from }, target });
  }

  copy(): void {
    this.send({ type: 'copy', ...this.selection, headers: this.allSelected });
  }

  paste(pasted: string[][]): void {
    if (this.refuseIfCellIsGone()) return;
    const { top, left, bottom, right } = this.selection;
    if (this.shape.list && this.active.column === NAMES) {
      this.send({ type: 'paste', row: top, column: NAMES, cells: pasted });
      return;
    }
    const [only, ...others] = pasted.flat();
    // As in Excel, one value fills the whole selection.
    const fills = only !== undefined && others.length === 0 && this.controls(top)?.role !== 'adder';
    if (fills && (bottom - top + 1) * (right - left + 1) > MAX_FILLED_CELLS) {
      this.notify(`One value can fill at most ${MAX_FILLED_CELLS.toLocaleString()} cells.`);
      return;
    }
    const cells = fills
      ? integersBetween(top, bottom)
          .filter((row) => !this.addsItem(row))
          .map(() => integersBetween(left, right).map(() => only))
      : pasted;
    this.send({ type: 'paste', row: top, column: left, cells });
  }

  notify(notice: string): void {
    this.notice = notice;
    this.changed();
  }

  private startNaming(typed?: string): void {
    const { row } = this.active;
    const heading = this.cache.rowHeading(row);
    if (!heading?.controls?.editable) {
      this.send({ type: 'readonly', row, column: NAMES });
      return;
    }
    this.openEditor(
      { row, column: NAMES },
      heading.controls.role === 'adder' ? '' : heading.header,
      typed,
    );
  }

  /** It is typed in the cell until the formula bar is ready for it, so that no key has to wait. */
  private startFormula(stored: string | null): void {
    // A cell's editor would drop the line breaks.
    const inCell = !stored?.includes('\n');
    if (inCell) {
      this.openEditor(this.active, `=${stored ?? ''}`);
      this.send({ type: 'edit', ...this.active });
    }
    this.formulasDue++;
    this.formulaAt = { cell: this.active, inCell };
    this.send({ type: 'formula', ...this.active });
  }

  private openEditor(address: Address, content: string, typed?: string): void {
    const overwriting = typed !== undefined;
    this.edit = {
      ...address,
      text: typed ?? content,
      original: overwriting ? null : content,
      overwriting,
    };
    this.goTo(address);
  }

  private within(address: Address): Address {
    const cell = this.layout.within(address);
    return address.column < 0 || this.shape.columns === 0
      ? { ...cell, column: this.firstColumn }
      : cell;
  }

  private reportSelection(): void {
    if (this.shape.builds) this.report.throttle();
  }

  private dropEdit(): void {
    if (!this.edit) return;
    this.notice = `The cell that you were typing in is gone. You had typed: ${this.edit.text}`;
    this.edit = null;
    this.changed();
  }

  private refuseIfCellIsGone(): boolean {
    if (this.activeCellIsGone && !this.notice)
      this.notify('The selected cell is gone. Choose another.');
    return this.activeCellIsGone;
  }

  private has({ row, column }: Address): boolean {
    return row < this.shape.rows && column < this.shape.columns;
  }

  private requestWindow(): void {
    const { layout } = this;
    if (this.shape.rows === 0 || layout.viewport.clientHeight === 0) return;
    if (this.window && covers(this.window, layout.visible(8, 2))) return;
    this.window = layout.visible(24, 6);
    const spare = this.shape.builds ? SPARE_ROWS : 0;
    this.send({ type: 'window', ...this.window, bottom: this.window.bottom + spare });
  }
}
