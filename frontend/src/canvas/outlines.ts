import type { FlowNode } from './flow-graph';
import { CARD, type Box } from './geometry';

export function boxOfNode({ position, measured }: FlowNode): Box {
  return { ...position, width: CARD.width, height: measured?.height ?? CARD.height };
}

/** Many boxes as one SVG path, which costs far less to draw and to move than an element for each. */
export function outlinePath(boxes: Box[]): string {
  return boxes
    .map(({ x, y, width, height }) => `M${x},${y}h${width}v${height}h${-width}z`)
    .join('');
}
