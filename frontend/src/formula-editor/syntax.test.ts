import { expect, test } from 'vitest';
import {
  callAt,
  fragmentAt,
  isPython,
  parameterRange,
  referenceSlot,
  toBraces,
  tokenize,
  toReference,
} from './syntax';

/** Splits a formula at the "|" that marks the cursor. */
const atCursor = (marked: string) => [marked.replace('|', ''), marked.indexOf('|')] as const;

test('brackets, quotes and comments hide what is inside them', () => {
  const tokens = tokenize(`[a]]#b] * 1.5e3% + “x, [y]” # it's`);
  expect(tokens.map(({ kind, text }) => [kind, text])).toEqual([
    ['reference', '[a]]#b]'],
    ['number', '1.5e3%'],
    ['text', '“x, [y]”'],
    ['comment', "# it's"],
  ]);
});

test('a remainder sign is not part of the number', () => {
  expect(tokenize('10%3').map(({ text }) => text)).toEqual(['10', '3']);
});

test.each([
  ['ROUND(|', { name: 'round', argument: 0 }],
  ['if([a, b], max(1, 2), |)', { name: 'if', argument: 2 }],
  ['round(1, pi * (2 + |', { name: 'round', argument: 1 }],
  ['sum(",", # (,\n|', { name: 'sum', argument: 1 }],
  ['sum(1)|', null],
])('finds the call in %j', (marked, call) => {
  expect(callAt(...atCursor(marked))).toEqual(call);
});

test.each([
  ['1 + [Unit p|', { kind: 'reference', from: 4, to: 11, prefix: 'Unit p' }],
  ['[Pr|ice] * 2', { kind: 'reference', from: 0, to: 7, prefix: 'Pr' }],
  ['[Pr| * [Units]', { kind: 'reference', from: 0, to: 3, prefix: 'Pr' }],
  ['[a]]|', { kind: 'reference', from: 0, to: 4, prefix: 'a]' }],
  ['2 * rou|', { kind: 'word', from: 4, to: 7, prefix: 'rou' }],
])('completes in %j', (marked, fragment) => {
  expect(fragmentAt(...atCursor(marked))).toEqual(fragment);
});

test.each(['[Price]|', '[a]]]|', '2 * pi|', 'e|', '5k|', '1 # su|', '"su|'])(
  'offers nothing that Enter could accept after %j',
  (marked) => {
    expect(fragmentAt(...atCursor(marked))).toBeNull();
  },
);

test('finds a parameter whose name also occurs earlier, and repeats the last', () => {
  expect(parameterRange('max(x, x2…)', ['x', 'x2…'], 0)).toEqual([4, 5]);
  expect(parameterRange('max(x, x2…)', ['x', 'x2…'], 5)).toEqual([7, 10]);
  expect(parameterRange('abs(x)', ['x'], 1)).toBeNull();
});

test('doubles a closing bracket in a name', () => {
  expect(toReference('Size [m]')).toBe('[Size [m]]]');
});

test('knows Python by its first line', () => {
  expect(['def akumen(a):', 'default(1)'].map(isPython)).toEqual([true, false]);
});

test.each([
  ['|', '@'],
  ['=|', '=@'],
  ['[A] * |', '[A] * @'],
  ['max([A],|)', 'max([A],@)'],
  ['sum(|) + 1', 'sum(@) + 1'],
  ['| * 2', '@ * 2'],
  ['1 + [Pri|', '1 + @'],
  ['[A] * 2|', null],
  ['[A]|', null],
  ['sum([A])|', null],
  ['|[A] * 2', null],
  ['[Pri|ce] * 2', null],
  ['10%|', null],
  ['1 # more or less -|', null],
  ['concat("a,|', null],
  ['def akumen(a):\n  return a +|', null],
])('a clicked name goes into %j only where a value belongs', (marked, expected) => {
  const [formula, cursor] = atCursor(marked);
  const slot = referenceSlot(formula, { from: cursor, to: cursor });
  expect(slot && `${formula.slice(0, slot.from)}@${formula.slice(slot.to)}`).toBe(expected);
});

test('braces hide what is inside them', () => {
  const formula = `sumover([A]{Shop: Joe's, (#1}})}, {Product}`;
  expect(tokenize(formula).filter(({ kind }) => kind === 'braces')).toMatchObject([
    { text: toBraces(`Shop: Joe's, (#1})`) },
    { text: '{Product}' },
  ]);
  expect(callAt(formula, formula.length)).toEqual({ name: 'sumover', argument: 1 });
});

test.each([
  ['[A]{|', { from: 3, to: 4, prefix: '' }],
  ['[A]{Shop: Le|eds} + 1', { from: 3, to: 16, prefix: 'Shop: Le' }],
  ['{Sh| * {Region: North}', { from: 0, to: 3, prefix: 'Sh' }],
])('%s is a dimension or an item being typed', (marked, expected) => {
  expect(fragmentAt(...atCursor(marked))).toEqual({ kind: 'braces', ...expected });
});

test('nothing is offered after closed braces', () => {
  expect(fragmentAt(...atCursor('{Shop}|'))).toBeNull();
});
