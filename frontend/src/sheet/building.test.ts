import { beforeEach, expect, test, vi } from 'vitest';
import { dragFillHandle, dragRows } from './drags';
import { handleKey } from './keyboard';
import { NAMES, type RowControls, type SheetEvent } from './protocol';
import { Sheet } from './sheet';

const viewport = { scrollLeft: 0, scrollTop: 0, clientWidth: 900, clientHeight: 300 };
let sent: SheetEvent[];
let sheet: Sheet;

/** As the server would send them, with the row that adds one at the end. */
function showRows(...names: string[]): void {
  sheet.reshape({ rows: names.length + 1, columns: 3, corner: '', headerWidth: 90, builds: true });
  const row = (header: string, controls: RowControls) => ({
    header,
    controls,
    cells: [0, 1, 2].map(() => ({ text: '', editable: controls.role === 'item' })),
  });
  const rows = [
    ...names.map((name) => row(name, { role: 'item', editable: true, formula: '' })),
    row('+ Add a row', { role: 'adder', editable: true }),
  ];
  sheet.addCells({ top: 0, left: 0, columnHeaders: [], rows });
}

/** A key that the sheet leaves alone goes into the open editor, as in a browser. */
function press(key: string, modifiers: Partial<KeyboardEvent> = {}): void {
  const handled = handleKey({ key, code: '', ...modifiers } as KeyboardEvent, sheet);
  if (!handled && sheet.edit) sheet.changeEdit(sheet.edit.text + key);
}

function type(text: string): void {
  for (const key of text) press(key === '\t' ? 'Tab' : key === '\n' ? 'Enter' : key);
}

const ofType = (...types: string[]) => sent.filter((event) => types.includes(event.type));

beforeEach(() => {
  sent = [];
  sheet = new Sheet({ ...viewport, scrollTo: () => undefined }, (event) => sent.push(event));
  showRows('Price', 'Units');
});

test('keys typed after a new name wait for its row, through several rows', () => {
  sheet.goTo({ row: 2, column: 0 });
  type('Rent\t900\nWages\n5\t6\n');
  expect(ofType('name', 'enter')).toEqual([{ type: 'name', row: 2, text: 'Rent' }]);

  showRows('Price', 'Units', 'Rent');
  sheet.rowsChanged(2);
  showRows('Price', 'Units', 'Rent', 'Wages');
  sheet.rowsChanged(3);
  expect(ofType('name', 'enter').slice(1)).toEqual([
    { type: 'enter', row: 2, column: 0, text: '900' },
    { type: 'name', row: 3, text: 'Wages' },
    { type: 'enter', row: 3, column: 0, text: '5' },
    { type: 'enter', row: 3, column: 1, text: '6' },
  ]);
});

test('what was typed after a refused name is shown, and lands nowhere', () => {
  sheet.goTo({ row: 0, column: NAMES });
  type('Units\t12\n');
  sheet.refuse({ row: 0, column: NAMES, text: 'Units', message: 'Taken' });
  sheet.rowsChanged();
  expect(sheet.edit).toMatchObject({ text: 'Units', message: 'Taken' });
  expect(sheet.notice).toContain('12');
  expect(ofType('enter')).toEqual([]);
});

test('giving up on an answer that is overdue hands the keys back', () => {
  sheet.goTo({ row: 2, column: 0 });
  type('Rent\t900');
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  sheet.stopWaitingIfOverdue();
  clock.mockRestore();
  expect(sheet.notice).toContain('900');
  type('W');
  expect(sheet.edit?.text).toBe('W');
});

test('a selected name follows its row as that is moved again and again', () => {
  sheet.goTo({ row: 0, column: NAMES });
  press('ArrowDown', { altKey: true });
  press('ArrowDown', { altKey: true });
  sheet.shift({
    rows: [
      { from: 0, count: 1, to: 1 },
      { from: 1, count: 1, to: 0 },
    ],
    columns: [],
  });
  sheet.rowsChanged();
  expect(ofType('step')).toMatchObject([{ rows: { top: 0 } }, { rows: { top: 1 } }]);
});

test('the formula bar takes over only the formula that it was last asked for', () => {
  type('=1\n=2+');
  expect(sheet.formulaAnswered()).toBeNull();
  expect(sheet.formulaAnswered()).toEqual({ text: '2+' });
  expect(ofType('enter')).toEqual([{ type: 'enter', row: 0, column: 0, text: '=1' }]);
});

test('a fill takes the first of several cells, or the neighbour of one', () => {
  sheet.select({ row: 1, column: 0 }, { row: 1, column: 2 });
  press('r', { ctrlKey: true });
  press('d', { ctrlKey: true });
  expect(ofType('fill')).toMatchObject([
    { source: { top: 1, left: 0, right: 0 }, target: { left: 0, right: 2 } },
    { source: { top: 0, bottom: 0, right: 2 }, target: { top: 0, bottom: 1 } },
  ]);
});

test('dragging fills the way that it went furthest, and moves a row past another', () => {
  const handle = dragFillHandle(sheet);
  handle.over({ row: 1, column: 2 });
  handle.drop?.();
  sheet.select({ row: 0, column: NAMES });
  const rows = dragRows(sheet, 0);
  rows.over({ row: 1, column: 0 });
  rows.drop?.();
  expect(ofType('fill', 'move')).toMatchObject([
    { target: { bottom: 0, right: 2 } },
    { before: 2 },
  ]);
});

test('Space opens a row, and Enter passes over the place where an item is added', () => {
  const row = (header: string, controls: RowControls) => ({
    header,
    controls,
    cells: [{ text: '', editable: true }],
  });
  showRows('Units', 'Leeds', '+ Add a shop', 'Price');
  sheet.addCells({
    top: 0,
    left: 0,
    columnHeaders: [],
    rows: [
      row('Units', { role: 'item', editable: true, outline: { depth: 0, open: false } }),
      row('Leeds', { role: 'item', editable: true, outline: { depth: 1 } }),
      row('+ Add a shop', { role: 'adder', editable: true, outline: { depth: 1 } }),
    ],
  });

  press(' ', { shiftKey: false });
  type('\n5\n6\n');
  expect(ofType('fold', 'enter')).toEqual([{ type: 'fold', row: 0, all: false }]);

  sheet.rowsChanged();
  expect(ofType('enter', 'name')).toEqual([
    { type: 'enter', row: 1, column: 0, text: '5' },
    { type: 'enter', row: 3, column: 0, text: '6' },
  ]);
});
