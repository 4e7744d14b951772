// Just enough of the formula language to colour it and to help at the cursor. The server parses it.

const PATTERNS = {
  lines: /(?<=arrayfromcsv\s*\()(?:[^()]|\([^()]*\))+/,
  reference: /\[(?:[^\]\n]|\]\])*\]?/,
  braces: /\{(?:[^}\n]|\}\})*\}?/,
  text: /["“”][^"“”]*["“”]?|['‘’][^'‘’]*['‘’]?/,
  comment: /#.*/,
  number: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?:%(?!\s*[\p{L}\d.[(]))?/u,
  word: /[\p{L}_][\p{L}\d_]*/u,
  punctuation: /[(),]/,
};

type TokenKind = keyof typeof PATTERNS;

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind].source})`).join('|'), 'giu');
const CONSTANTS = new Set(['e', 'pi', 'true', 'false']);

export interface Token {
  kind: TokenKind;
  from: number;
  to: number;
  text: string;
}

export function tokenize(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), (match) => ({
    kind: KINDS.find((_, index) => match[index + 1] !== undefined) ?? 'punctuation',
    from: match.index,
    to: match.index + match[0].length,
    text: match[0],
  }));
}

export function isConstant(word: string): boolean {
  return CONSTANTS.has(word.toLowerCase());
}

export function isPython(text: string): boolean {
  return /(^\s*|\n)def\s+(akumen|runonce)\s*\(/.test(text);
}

/** Also while a line is being typed in front of the function. */
export function isBecomingPython(text: string): boolean {
  return /def\s+(akumen|runonce)\s*\(|^\s*(import|from)\s+\w/.test(text);
}

/** Whether the cursor is among the lines of an arrayfromcsv. */
export function isAmongLines(formula: string, cursor: number): boolean {
  return tokenize(formula).some(
    ({ kind, from, to }) => kind === 'lines' && from < cursor && cursor <= to,
  );
}

export function toReference(name: string): string {
  return `[${name.replaceAll(']', ']]')}]`;
}

/** The innermost function call around the cursor, and which argument the cursor is in. */
export function callAt(formula: string, cursor: number): { name: string; argument: number } | null {
  const open: { name: string; argument: number }[] = [];
  const tokens = tokenize(formula.slice(0, cursor));
  tokens.forEach(({ text }, index) => {
    const before = tokens[index - 1];
    const innermost = open.at(-1);
    if (text === '(') {
      const between = before ? formula.slice(before.to, tokens[index]?.from) : '';
      const name = before?.kind === 'word' && !between.trim() ? before.text.toLowerCase() : '';
      open.push({ name, argument: 0 });
    } else if (text === ')') {
      open.pop();
    } else if (text === ',' && innermost) {
      innermost.argument++;
    }
  });
  return open.findLast(({ name }) => name !== '') ?? null;
}

export function toBraces(name: string): string {
  return `{${name.replaceAll('}', '}}')}}`;
}

export interface Fragment {
  kind: 'reference' | 'braces' | 'word';
  /** The range that a completion replaces. */
  from: number;
  to: number;
  prefix: string;
}

/** The unfinished name that ends at the cursor, if there is one. */
export function fragmentAt(formula: string, cursor: number): Fragment | null {
  const tokens = tokenize(formula);
  const index = tokens.findIndex(({ from, to }) => from < cursor && cursor <= to);
  const token = tokens[index];
  if (!token) return null;
  const { from, to } = token;

  if (token.kind === 'word') {
    const before = tokens[index - 1];
    const endsNumber = before?.kind === 'number' && before.to === from;
    if (endsNumber || isConstant(token.text) || token.text.toLowerCase() === 'xor') return null;
    return { kind: 'word', from, to, prefix: formula.slice(from, cursor) };
  }
  if (token.kind !== 'reference' && token.kind !== 'braces') return null;

  const [opening, closing] = token.kind === 'braces' ? ['{', '}'] : ['[', ']'];
  const closed = token.text.replaceAll(closing + closing, '').endsWith(closing);
  if (closed && cursor === to) return null;
  // In "[Pri| * [Units]" the closing bracket belongs to the next reference.
  const ownsRest = closed && !formula.slice(cursor, to).includes(opening);
  const prefix = formula
    .slice(from + 1, cursor)
    .replaceAll(closing + closing, closing)
    .trimStart();
  return { kind: token.kind, from, to: ownsRest ? to : cursor, prefix };
}

/** The range that a clicked node's name takes, or null where no value belongs at the cursor. */
export function referenceSlot(
  formula: string,
  { from, to }: { from: number; to: number },
): { from: number; to: number } | null {
  if (isBecomingPython(formula)) return null;
  const fragment = from === to ? fragmentAt(formula, from) : null;
  if (fragment?.kind === 'reference') {
    const isWhole = fragment.to > from;
    return isWhole ? null : { from: fragment.from, to };
  }
  const before = formula.slice(0, from).trimEnd();
  const last = tokenize(formula).findLast((token) => token.from < before.length);
  if (last && last.to >= before.length && last.kind !== 'punctuation') return null;
  const follows = formula.slice(to).trimStart();
  const wanted = before ? /[-+*/^&=<>(,|!]$/.test(before) : /^($|[-+*/^&=<>])/.test(follows);
  return wanted ? { from, to } : null;
}

/** Where in a signature the parameter for the given argument is. */
export function parameterRange(
  signature: string,
  parameters: string[],
  argument: number,
): [number, number] | null {
  const repeats = parameters.at(-1)?.endsWith('…') ?? false;
  if (argument >= parameters.length && !repeats) return null;
  let [from, to] = [0, signature.indexOf('(')];
  for (const parameter of parameters.slice(0, argument + 1)) {
    from = signature.indexOf(parameter, to);
    if (from < 0) return null;
    to = from + parameter.length;
  }
  return [from, to];
}
