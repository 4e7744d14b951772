import { integersBetween } from '../shared/numbers';
import { Observable } from '../shared/observable';
import { DelayedAction } from '../shared/timing';
import { CellCache } from './cell-cache';
import { covers, Layout, rangeBetween, type Viewport } from './layout';
import type { Address, Block, Range, Refusal, Shape, SheetEvent, Shift } from './protocol';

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

/** The state of a sheet: its cells, its selection and its open edit. */
export class Sheet extends Observable {
  readonly cache = new CellCache();
  shape: Shape = { rows: 0, columns: 0, corner: '', headerWidth: 0 };
  /** The cell that typing goes to, and the opposite corner of the selection. */
  active: Address = FIRST_CELL;
  extent: Address = FIRST_CELL;
  edit: Edit | null = null;
  notice = '';

  private allSelected = false;
  /** The selected cell is gone, and another has slid into its place. */
  private activeCellIsGone = false;
  private window: Range | null = null;
  private waitingRefusals: Refusal[] = [];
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

  get selection(): Range {
    return rangeBetween(this.active, this.extent);
  }

  get isEmpty(): boolean {
    return this.shape.rows === 0 || this.shape.columns === 0;
  }

  /** Keeps the selection and an open edit on their cell when rows or columns come or go. */
  shift({ rows, columns }: Shift): void {
    const moved = ({ row, column }: Address): Address | null => {
      const now = { row: rows[row] ?? row, column: columns[column] ?? column };
      return now.row < 0 || now.column < 0 ? null : now;
    };
    const active = moved(this.active);
    this.activeCellIsGone ||= !active;
    this.extent = (active && moved(this.extent)) ?? active ?? this.active;
    this.active = active ?? this.active;
    if (this.edit && active) this.edit = { ...this.edit, ...active };
    else this.dropEdit();
  }

  reshape(shape: Shape): void {
    this.shape = shape;
    this.active = this.layout.within(this.active);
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
    this.active = this.layout.within(active);
    this.extent = this.layout.within(extent);
    this.allSelected = false;
    this.activeCellIsGone = false;
    this.notice = '';
    this.changed();
  }

  /** Moves to a cell, or stretches the selection to it, and scrolls it into view. */
  goTo(address: Address, extend = false): void {
    this.select(extend ? this.active : address, address);
    this.scroller.scrollTo(this.layout.scrollTo(this.extent));
  }

  selectAll(): void {
    this.select(FIRST_CELL, { row: Infinity, column: Infinity });
    this.allSelected = true;
  }

  /** Edits the active cell, starting from its content or from what was just typed. */
  startEdit(typed?: string): void {
    if (this.refuseIfCellIsGone()) return;
    const cell = this.cache.cell(this.active);
    // Fast typing can outrun the cells; the server then decides whether this one takes a value.
    if (cell ? !cell.editable : typed === undefined) {
      if (cell) this.send({ type: 'readonly', ...this.active });
      return;
    }
    if (cell) this.send({ type: 'edit', ...this.active });
    const content =
      cell?.formula ?? cell?.raw ?? (cell?.state === 'filled' ? '' : (cell?.text ?? ''));
    const overwriting = typed !== undefined;
    this.edit = {
      ...this.active,
      text: typed ?? content,
      original: overwriting ? null : content,
      overwriting,
    };
    this.goTo(this.active);
  }

  changeEdit(text: string): void {
    if (this.edit) this.edit = { ...this.edit, text, message: undefined };
    this.changed();
  }

  /** Closes the editor, and then moves to `next` if that is given. */
  endEdit(commit: boolean, next?: Address): void {
    const { edit } = this;
    if (!edit) return;
    this.edit = null;
    if (next) this.goTo(next);
    this.changed();
    if (commit && edit.text !== edit.original) {
      this.send({ type: 'enter', row: edit.row, column: edit.column, text: edit.text });
    }
    const refusal = this.waitingRefusals.shift();
    if (refusal) this.refuse(refusal);
  }

  refuse(refusal: Refusal): void {
    if (!this.has(refusal)) return;
    // The user may be typing in the next cell by now, and that must not be lost either.
    if (this.edit) {
      this.waitingRefusals.push(refusal);
      return;
    }
    const { row, column, text, message } = refusal;
    this.edit = { row, column, text, message, original: null, overwriting: false };
    this.goTo(refusal);
  }

  clear(): void {
    if (this.refuseIfCellIsGone()) return;
    const { top, left, bottom, right } = this.selection;
    const cell = top === bottom && left === right ? this.cache.cell(this.active) : undefined;
    if (cell && !cell.editable) this.send({ type: 'readonly', ...this.active });
    else this.send({ type: 'clear', ...this.selection });
  }

  copy(): void {
    this.send({ type: 'copy', ...this.selection, headers: this.allSelected });
  }

  paste(pasted: string[][]): void {
    if (this.refuseIfCellIsGone()) return;
    const { top, left, bottom, right } = this.selection;
    const [only, ...others] = pasted.flat();
    // As in Excel, one value fills the whole selection.
    const fills = only !== undefined && others.length === 0;
    if (fills && (bottom - top + 1) * (right - left + 1) > MAX_FILLED_CELLS) {
      this.notify(`One value can fill at most ${MAX_FILLED_CELLS.toLocaleString()} cells.`);
      return;
    }
    const cells = fills
      ? integersBetween(top, bottom).map(() => integersBetween(left, right).map(() => only))
      : pasted;
    this.send({ type: 'paste', row: top, column: left, cells });
  }

  notify(notice: string): void {
    this.notice = notice;
    this.changed();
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
    this.send({ type: 'window', ...this.window });
  }
}
