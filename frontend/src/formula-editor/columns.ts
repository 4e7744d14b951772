import { callAt, tokenize, toReference } from './syntax';

/** The place inside a text where a column's name is being typed. */
export interface ColumnFragment {
  from: number;
  to: number;
  prefix: string;
  /** A calculated column's formula can also refer to nodes. */
  inFormula: boolean;
  label: (name: string) => string;
  insert: (name: string) => string;
}

const TAKES_COLUMNS = /^(array(?!row|tuple|set|fromcsv)|datasource|pythonresult)/;
/** The arguments that are a row, a test, an aggregation, a fill or a filter's value. */
const NO_COLUMN: Partial<Record<string, (argument: number) => boolean>> = {
  arrayvalue: (argument) => argument === 1,
  arrayslice: () => true,
  arrayfilter: (argument) => argument > 1,
  arraysort: (argument) => argument > 1,
  datasource: (argument) => argument === 2 || (argument > 2 && argument % 2 === 1),
};
const QUOTES = { single: /['‘’]/g, double: /["“”]/g };

export function columnFragmentAt(formula: string, cursor: number): ColumnFragment | null {
  const token = tokenize(formula).find(({ from, to }) => from < cursor && cursor <= to);
  const call = token?.kind === 'text' ? callAt(formula, token.from) : null;
  if (!token || !call || call.argument === 0 || !TAKES_COLUMNS.test(call.name)) return null;

  if (NO_COLUMN[call.name]?.(call.argument)) return null;

  const opening = token.text.charAt(0);
  const quotes = `'‘’`.includes(opening) ? QUOTES.single : QUOTES.double;
  const closed = token.text.slice(1).search(quotes) >= 0;
  if (closed && cursor === token.to) return null;
  const typed = formula.slice(token.from + 1, cursor);
  const escape = (text: string) => text.replace(quotes, '$&$&');
  const fragment = (
    prefix: string,
    skipped: number,
    ending: string,
    label = (name: string) => name,
  ) => ({
    from: cursor - prefix.length - skipped,
    to: cursor,
    prefix,
    inFormula: skipped > 0,
    label,
    insert: (name: string) => escape(label(name)) + ending,
  });

  if (call.name === 'arraycalculatedcolumn') {
    const prefix = call.argument % 2 === 0 ? /\[([^[\]]*)$/.exec(typed)?.[1] : undefined;
    return prefix === undefined ? null : fragment(prefix, 1, '', toReference);
  }
  const listed = /^columns:(?:.*,)? *(.*)$/i.exec(typed)?.[1];
  return listed === undefined ? fragment(typed, 0, closed ? '' : opening) : fragment(listed, 0, '');
}
