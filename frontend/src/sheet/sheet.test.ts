import { beforeEach, expect, test } from 'vitest';
import type { SheetEvent } from './protocol';
import { Sheet } from './sheet';

const viewport = { scrollLeft: 0, scrollTop: 0, clientWidth: 300, clientHeight: 300 };
let sent: SheetEvent[];
let sheet: Sheet;

beforeEach(() => {
  sheet = new Sheet({ ...viewport, scrollTo: () => undefined }, (event) => sent.push(event));
  sent = [];
  sheet.reshape({ rows: 3, columns: 1, corner: '', headerWidth: 90 });
  const rows = [true, true, false].map((editable) => ({
    header: '',
    cells: [{ text: '$1', raw: '1', editable }],
  }));
  sheet.addCells({ top: 0, left: 0, columnHeaders: [{ header: 'Value' }], rows });
  sent = [];
});

test('an edit that changes nothing is not sent', () => {
  sheet.startEdit();
  expect(sheet.edit?.text).toBe('1');
  sheet.endEdit(true);
  expect(sent.map(({ type }) => type)).toEqual(['edit']);
});

test('a late refusal waits for the edit that is open', () => {
  sheet.goTo({ row: 1, column: 0 });
  sheet.startEdit('7');
  sheet.refuse({ row: 0, column: 0, text: 'abc', message: 'Not a number' });
  sheet.endEdit(true, { row: 2, column: 0 });
  expect(sent).toEqual([
    { type: 'edit', row: 1, column: 0 },
    { type: 'enter', row: 1, column: 0, text: '7' },
  ]);
  expect(sheet.edit).toMatchObject({ row: 0, text: 'abc', message: 'Not a number' });
});

test('typing in a read-only cell is reported and opens no editor', () => {
  sheet.goTo({ row: 2, column: 0 });
  sheet.startEdit('7');
  expect([sheet.edit, ...sent]).toEqual([null, { type: 'readonly', row: 2, column: 0 }]);
});

test('one pasted value fills the selection', () => {
  sheet.select({ row: 1, column: 0 }, { row: 0, column: 0 });
  sheet.paste([['5']]);
  expect(sent).toEqual([{ type: 'paste', row: 0, column: 0, cells: [['5'], ['5']] }]);
});

test('an open edit follows its row, and typing never lands on one that slid into its place', () => {
  sheet.select({ row: 1, column: 0 });
  sheet.startEdit('7');
  sheet.shift({
    rows: [
      { from: 0, count: 1, to: -1 },
      { from: 1, count: 2, to: 0 },
    ],
    columns: [],
  });
  expect(sheet.edit).toMatchObject({ row: 0, text: '7' });

  sheet.shift({
    rows: [
      { from: 0, count: 1, to: -1 },
      { from: 1, count: 1, to: 0 },
    ],
    columns: [],
  });
  sheet.startEdit('8');
  expect(sheet.edit).toBeNull();
  expect(sheet.notice).toContain('You had typed: 7');
});
