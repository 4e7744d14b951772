import { Panel, ViewportPortal } from '@xyflow/react';
import { memo } from 'react';
import type { FlowNode, LinkEdge } from './flow-graph';
import { centreOf } from './geometry';
import { boxOfNode, outlinePath } from './outlines';

/** Stands in for the cards of a crowded page seen from afar: a few paths, not thousands of elements. */
export const Overview = memo(function Overview({
  nodes,
  edges,
}: {
  nodes: FlowNode[];
  edges: LinkEdge[];
}) {
  const centres = new Map(nodes.map((node) => [node.id, centreOf(boxOfNode(node))]));
  const lines = edges.map(({ source, target }) => {
    const [from, to] = [centres.get(source), centres.get(target)];
    return from && to ? `M${from.x},${from.y}L${to.x},${to.y}` : '';
  });
  const kindOf = (node: FlowNode) => (node.type === 'card' ? node.data.card.kind : 'note');
  const draw = (wanted: (node: FlowNode) => unknown) =>
    outlinePath(nodes.filter(wanted).map(boxOfNode));

  return (
    <>
      <ViewportPortal>
        <svg className="dt-overview" aria-hidden>
          <path d={lines.join('')} className="dt-overview-links" />
          {Array.from(new Set(nodes.map(kindOf)), (kind) => (
            <path key={kind} data-kind={kind} d={draw((node) => kindOf(node) === kind)} />
          ))}
          <path
            d={draw((node) => node.type === 'card' && node.data.card.error)}
            className="dt-overview-errors"
          />
          <path d={draw((node) => node.selected)} className="dt-outlines-selected" />
        </svg>
      </ViewportPortal>
      <Panel position="top-center" className="dt-overview-hint">
        Click or zoom in to see the cards
      </Panel>
    </>
  );
});
