import type { EdgeChange, NodeChange } from '@xyflow/react';
import { DelayedAction } from '../shared/timing';
import { typeAhead } from '../shared/type-ahead';
import type { Board } from './board';
import type { Camera } from './camera';
import { CARD, cardAround, centreOf, freeSpot, type Box } from './geometry';
import type { CanvasEvent, CardKind, PaletteKind, Point } from './protocol';

/** How long a spot counts as taken while the server has yet to put its card there. */
const RESERVATION_MS = 1500;

/** The kinds whose value the inspector puts the cursor in. */
const TYPED_INTO = new Set<CardKind | undefined>([
  'number',
  'series',
  'formula',
  'python',
  'prior',
]);

/** What the user can do on the canvas: each changes the board at once, tells the server, or both. */
export class Commands {
  private readonly reserved = new Set<Box>();
  private reportedSelection = '';
  private boxSelecting = false;
  private readonly nudges = new DelayedAction(300, () => this.finishMoves());

  constructor(
    readonly board: Board,
    readonly camera: Camera,
    readonly send: (event: CanvasEvent) => void,
  ) {}

  readonly onNodesChange = (changes: NodeChange[]): void => {
    for (const change of changes) {
      if (change.type === 'position' && change.position)
        this.board.move(change.id, change.position);
      if (change.type === 'dimensions' && change.dimensions) {
        this.board.measureNote(change.id, change.dimensions.height);
      }
    }
    if (changes.some((change) => change.type === 'position' && !change.dragging))
      this.finishMoves();
    if (changes.some(({ type }) => type === 'select')) {
      this.select(withChanges(this.board.selected, changes), this.board.selectedLinks);
    }
  };

  readonly onEdgesChange = (changes: EdgeChange[]): void => {
    // A box picks cards; React Flow would add every link that touches them.
    const wanted = changes.filter(
      (change) => change.type === 'select' && !(change.selected && this.boxSelecting),
    );
    this.board.select(this.board.selected, withChanges(this.board.selectedLinks, wanted));
  };

  readonly startBox = (): void => {
    this.boxSelecting = true;
  };

  readonly endBox = (): void => {
    this.boxSelecting = false;
    this.reportSelection();
  };

  select(ids: Iterable<string>, linkIds: Iterable<string> = []): void {
    this.board.select(ids, linkIds);
    // One click can both drop and add items; the server should hear only the outcome.
    queueMicrotask(() => this.reportSelection());
  }

  /** Notes that the server knows the present selection, so that it is not echoed. */
  selectionIsKnown(): void {
    this.reportedSelection = JSON.stringify([...this.board.selected]);
  }

  activate(id: string): void {
    const note = this.board.notes.get(id);
    this.board.select([id]);
    this.reportSelection();
    if (note) {
      this.editNote(id);
      return;
    }
    const isHere = this.board.owns(id);
    if (isHere && TYPED_INTO.has(this.board.cards.get(id)?.kind)) typeAhead();
    this.send({ type: isHere ? 'open' : 'jump', id });
  }

  editNote(id: string): void {
    const note = this.board.notes.get(id);
    if (!note || this.board.readOnly || this.board.noteDraft?.id === id) return;
    this.finishNote();
    this.send({ type: 'noting' });
    this.board.draftNote({ id, text: note.text });
  }

  finishNote(): void {
    const draft = this.board.noteDraft;
    if (!draft) return;
    this.board.draftNote(null);
    if (draft.text !== this.board.notes.get(draft.id)?.text) this.send({ type: 'note', ...draft });
  }

  nudge(x: number, y: number): void {
    if (this.board.readOnly) return;
    const ids = this.ownSelection();
    for (const id of ids) {
      const [box] = this.board.boxes([id]);
      if (box) this.board.move(id, { x: box.x + x, y: box.y + y });
    }
    if (ids.length === 1) this.camera.reveal(ids);
    this.nudges.debounce();
  }

  finishMoves(): void {
    this.nudges.cancel();
    const moves = this.board.finishMoves();
    if (moves.length > 0) this.send({ type: 'move', moves });
  }

  slide(id: string, value: number, done: boolean): void {
    if (done) this.board.slide(id, value, true);
    this.send({ type: 'slide', id, value, done });
  }

  link(from: string, to: string): void {
    const { cards } = this.board;
    if (from !== to && cards.has(from) && cards.has(to) && this.board.owns(to)) {
      this.send({ type: 'link', from, to });
    }
  }

  /** Adds where it was dropped, or else at a free spot in view. */
  add(kind: PaletteKind, droppedAt?: Point): void {
    typeAhead();
    this.send({ type: 'add', kind, ...(droppedAt ? cardAround(droppedAt) : this.reserveSpot()) });
  }

  copy(): void {
    const ids = this.ownSelection();
    if (ids.length > 0) this.send({ type: 'copy', ids });
  }

  paste(near?: Point): void {
    this.send({ type: 'paste', ...this.reserveSpot(near) });
  }

  delete(): void {
    const ids = this.ownSelection();
    const links = [...this.board.selectedLinks].flatMap((id) => {
      const link = this.board.links.get(id);
      return link ? [{ from: link.from, to: link.to }] : [];
    });
    if (ids.length + links.length > 0) this.send({ type: 'delete', ids, links });
  }

  private ownSelection(): string[] {
    return [...this.board.selected].filter((id) => this.board.owns(id));
  }

  private reserveSpot(near?: Point): Point {
    const view = this.camera.clearView();
    const spot = freeSpot(near ?? centreOf(view), [...this.board.boxes(), ...this.reserved], view);
    const box = { ...spot, ...CARD };
    this.reserved.add(box);
    setTimeout(() => this.reserved.delete(box), RESERVATION_MS);
    return spot;
  }

  private reportSelection(): void {
    const ids = [...this.board.selected];
    if (this.boxSelecting || JSON.stringify(ids) === this.reportedSelection) return;
    this.selectionIsKnown();
    this.send({ type: 'select', ids });
  }
}

function withChanges(selection: Set<string>, changes: (NodeChange | EdgeChange)[]): Set<string> {
  const result = new Set(selection);
  for (const change of changes) {
    if (change.type !== 'select') continue;
    if (change.selected) result.add(change.id);
    else result.delete(change.id);
  }
  return result;
}
