import { beforeEach, expect, test } from 'vitest';
import { Board } from './board';
import { FlowGraph } from './flow-graph';
import type { Card } from './protocol';

const slider = { min: 0, max: 9, step: 1, value: 1 };
const price: Card = {
  id: 'a',
  name: 'Price',
  kind: 'number',
  x: 0,
  y: 0,
  value: '1',
  unit: '',
  slider,
};
const units: Card = { ...price, id: 'b', name: 'Units' };
let board: Board;

beforeEach(() => {
  board = new Board();
  board.reset('main', { cards: [price, units] });
});

test('a patch leaves a drag and a slide alone until they end', () => {
  board.move('a', { x: 10.4, y: 20 });
  board.slide('a', 7, false);
  board.patch({ cards: [{ ...price, value: '2' }] }, []);
  expect(board.sliderValue(price)).toBe(7);
  expect(board.finishMoves()).toEqual([{ id: 'a', x: 10, y: 20 }]);

  board.slide('a', 7, true);
  board.patch({ cards: [price] }, []);
  expect(board.boxOf(price)).toMatchObject({ x: 0, y: 0 });
  expect(board.sliderValue(price)).toBe(1);
});

test('restore drops what the server refused', () => {
  board.move('a', { x: 10, y: 20 });
  board.finishMoves();
  board.restore();
  expect(board.boxOf(price)).toMatchObject({ x: 0, y: 0 });
});

test('a reset keeps the selection only on the same page', () => {
  board.select(['a', 'b']);
  board.reset('main', { cards: [price] });
  expect([...board.selected]).toEqual(['a']);
  board.reset('other', { cards: [price] });
  expect([...board.selected]).toEqual([]);
});

test('only a changed card becomes a new flow node', () => {
  const graph = new FlowGraph(board);
  const before = graph.snapshot();
  board.patch({ cards: [{ ...price, value: '2' }, { ...units }] }, []);
  const after = graph.snapshot();
  expect(after.nodes.map((node, index) => node === before.nodes[index])).toEqual([false, true]);
  expect(after.edges).toBe(before.edges);
});

test('a crowded page draws a long link only while one of its ends is selected', () => {
  const cards = Array.from({ length: 401 }, (_, at) => ({ ...price, id: `c${at}`, y: 110 * at }));
  const links = ['c1', 'c400'].map((to) => ({ id: to, from: 'c0', to, style: 'used' as const }));
  const drawn = () => new FlowGraph(board).snapshot().edges.map(({ id }) => id);
  board.reset('main', { cards, links });
  expect(drawn()).toEqual(['c1']);

  board.select(['c400']);
  expect(drawn()).toEqual(['c1', 'c400']);
});
