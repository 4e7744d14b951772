import { expect, test } from 'vitest';
import { columnFragmentAt } from './columns';

/** Completes at the bar, and gives the formula that results. */
function complete(typed: string, name: string): string | null {
  const formula = typed.replace('|', '');
  const fragment = columnFragmentAt(formula, typed.indexOf('|'));
  return (
    fragment && formula.slice(0, fragment.from) + fragment.insert(name) + formula.slice(fragment.to)
  );
}

test('a column in quotes is completed and closed', () => {
  expect(complete("arraysum([Ore], 'to|", 'tonnes')).toBe("arraysum([Ore], 'tonnes'");
  expect(complete("arraysum([Ore], 'to|')", 'tonnes')).toBe("arraysum([Ore], 'tonnes')");
  expect(complete("datasource([A], '|", "Ann's")).toBe("datasource([A], 'Ann''s'");
});

test('a list of columns stays open', () => {
  expect(complete("datasourcearray([A], 'columns:fe, s|", 'si')).toBe(
    "datasourcearray([A], 'columns:fe, si",
  );
});

test('a calculated column takes columns in square brackets', () => {
  expect(complete("arraycalculatedcolumn([A], 'x', '2 * [t|", 'tonnes')).toBe(
    "arraycalculatedcolumn([A], 'x', '2 * [tonnes]",
  );
  expect(complete("arraycalculatedcolumn([A], 't|", 'tonnes')).toBe(null);
});

test('other texts are left alone', () => {
  expect(complete("datasource([A], 'x', '|", 'tonnes')).toBe(null);
  expect(complete("if(1, 'to|", 'tonnes')).toBe(null);
  expect(complete("arrayrow(1, 'to|", 'tonnes')).toBe(null);
  expect(complete("arraysum([Ore], 'fe'|", 'tonnes')).toBe(null);
});
