import { Position, type Edge, type Node, type NodeHandle } from '@xyflow/react';
import { classes } from '../shared/dom';
import type { Board } from './board';
import { CARD, type Box } from './geometry';
import { returnLane, stackedLink } from './link-route';
import type { Card, Link, Note } from './protocol';

export type CardNode = Node<{ card: Card; driver: boolean; sliderValue?: number }, 'card'>;
export type NoteNode = Node<{ note: Note; editing: boolean }, 'note'>;
export type FlowNode = CardNode | NoteNode;
export type LinkEdge = Edge<
  { link: Link; lane?: number; stack?: ReturnType<typeof stackedLink> },
  'link'
>;

interface Snapshot {
  nodes: FlowNode[];
  edges: LinkEdge[];
}

// Given sizes and handles up front, React Flow need not render off-screen cards to measure them.
const HANDLES: NodeHandle[] = [
  { type: 'target', position: Position.Left, x: 0, y: CARD.height / 2 - 1, width: 2, height: 2 },
  {
    type: 'source',
    position: Position.Right,
    x: CARD.width - 2,
    y: CARD.height / 2 - 1,
    width: 2,
    height: 2,
  },
];

/** Past this many cards, steering links round them would slow every drag. */
const MAX_OBSTACLES = 400;

/** On a page that crowded, hundreds of longer links would cross every view, and take most of each frame. */
const LONGEST_LINK = 1500;

/** The board as React Flow's nodes and edges. Whatever has not changed keeps its identity. */
export class FlowGraph {
  private readonly built = new WeakMap<object, { state: string; result: unknown }>();
  private latest: Snapshot = { nodes: [], edges: [] };
  private version = -1;

  constructor(private readonly board: Board) {}

  readonly snapshot = (): Snapshot => {
    const { board } = this;
    if (this.version === board.getVersion()) return this.latest;
    this.version = board.getVersion();

    const links = [...board.links.values()].filter(
      ({ from, to }) => board.cards.has(from) && board.cards.has(to),
    );
    const drivers = new Set(
      links.filter(({ to }) => board.selected.has(to)).map(({ from }) => from),
    );
    const nodes = [
      ...Array.from(board.notes.values(), (note) => this.noteNode(note)),
      ...Array.from(board.cards.values(), (card) => this.cardNode(card, drivers.has(card.id))),
    ];
    const obstacles = nodes.length <= MAX_OBSTACLES ? board.boxes() : [];
    const edges = links
      .filter((link) => this.isDrawn(link))
      .map((link) => this.edge(link, obstacles));
    this.latest = {
      nodes: keepIfSame(this.latest.nodes, nodes),
      edges: keepIfSame(this.latest.edges, edges),
    };
    return this.latest;
  };

  private isDrawn({ id, from, to }: Link): boolean {
    const { cards, selected, selectedLinks } = this.board;
    const [start, end] = [cards.get(from), cards.get(to)];
    if (cards.size <= MAX_OBSTACLES || !start || !end || selectedLinks.has(id)) return true;
    const chosen = selected.has(from) || selected.has(to);
    return chosen || Math.hypot(end.x - start.x, end.y - start.y) <= LONGEST_LINK;
  }

  private cardNode(card: Card, driver: boolean): CardNode {
    const box = this.board.boxOf(card);
    const selected = this.board.selected.has(card.id);
    const sliderValue = this.board.sliderValue(card);
    return this.remember(card, [box.x, box.y, selected, driver, sliderValue], () => ({
      ...nodeGeometry(card.id, box, selected),
      type: 'card',
      height: CARD.height,
      handles: HANDLES,
      draggable: card.standInFor == null ? undefined : false,
      ariaLabel: describe(card),
      data: { card, driver, sliderValue },
    }));
  }

  private noteNode(note: Note): NoteNode {
    const box = this.board.boxOf(note);
    const selected = this.board.selected.has(note.id);
    const editing = this.board.noteDraft?.id === note.id;
    return this.remember(note, [box.x, box.y, box.height, selected, editing], () => ({
      ...nodeGeometry(note.id, box, selected),
      type: 'note',
      handles: [],
      ariaLabel: `Note: ${note.text}`,
      data: { note, editing },
    }));
  }

  private edge(link: Link, obstacles: Box[]): LinkEdge {
    const { cards, selected: selectedCards, selectedLinks } = this.board;
    const selected = selectedLinks.has(link.id);
    const role = selectedCards.has(link.to) ? 'drives' : selectedCards.has(link.from) && 'driven';
    const [from = '', to = ''] = [cards.get(link.from)?.name, cards.get(link.to)?.name];
    const [fromBox, toBox] = this.board.boxes([link.from, link.to]);
    const stack = fromBox && toBox && stackedLink(fromBox, toBox, obstacles);
    const lane = fromBox && toBox && !stack ? returnLane(fromBox, toBox, obstacles) : undefined;
    return this.remember(link, [selected, role, from, to, lane, JSON.stringify(stack)], () => ({
      id: link.id,
      type: 'link',
      source: link.from,
      target: link.to,
      selected,
      // Other links come and go with formulas, and would only lengthen the way to the cards.
      focusable: link.style === 'unused',
      className: classes(`dt-link-${link.style}`, role && `dt-link-${role}`),
      ariaLabel: `Link from ${from} to ${to}`,
      data: { link, lane, stack },
    }));
  }

  private remember<Result>(item: object, inputs: unknown[], build: () => Result): Result {
    const state = inputs.join('\n');
    const known = this.built.get(item);
    if (known?.state === state) return known.result as Result;
    const result = build();
    this.built.set(item, { state, result });
    return result;
  }
}

function nodeGeometry(id: string, { x, y, width, height }: Box, selected: boolean) {
  return { id, position: { x, y }, width, measured: { width, height }, selected };
}

function keepIfSame<Item>(before: Item[], after: Item[]): Item[] {
  const same =
    before.length === after.length && before.every((item, index) => item === after[index]);
  return same ? before : after;
}

function describe(card: Card): string {
  return [
    card.name,
    card.kind,
    card.error ? `error: ${card.error.title}` : `${card.value} ${card.unit}`.trim(),
    card.errorsElsewhere && 'errors in other periods',
    card.marks?.change,
    card.marks?.overridden,
    card.marks?.visitors.map(({ name }) => `selected by ${name}`).join(', '),
    card.pending && 'calculating',
    card.published && 'published',
    card.standInFor != null && `on page ${card.standInFor}`,
  ]
    .filter(Boolean)
    .join(', ');
}
