import { Panel, useViewport } from '@xyflow/react';
import { memo, useMemo, type PointerEvent } from 'react';
import { useCommands } from './context';
import type { FlowNode } from './flow-graph';
import { boundsOf } from './geometry';
import { boxOfNode, outlinePath } from './outlines';

const MARGIN = 120;

/** React Flow's own minimap has an element and a subscription per card, which slows every pan. */
export const Minimap = memo(function Minimap({ nodes }: { nodes: FlowNode[] }) {
  const { camera } = useCommands();
  const view = camera.view(useViewport());
  const { bounds, all, selected } = useMemo(
    () => ({
      bounds: boundsOf(nodes.map(boxOfNode)),
      all: outlinePath(nodes.map(boxOfNode)),
      selected: outlinePath(nodes.filter((node) => node.selected).map(boxOfNode)),
    }),
    [nodes],
  );
  if (!bounds) return null;
  const { x, y, width, height } = bounds;
  const viewBox = `${x - MARGIN} ${y - MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN}`;

  const follow = ({
    buttons,
    clientX,
    clientY,
    currentTarget,
    pointerId,
  }: PointerEvent<SVGSVGElement>) => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    camera.centreOn(
      new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse()),
    );
  };

  return (
    <Panel position="bottom-right" className="dt-minimap" role="img" aria-label="Map of the page">
      <svg viewBox={viewBox} className="dt-minimap-items">
        <path d={all} />
        <path d={selected} className="dt-outlines-selected" />
      </svg>
      <svg
        viewBox={viewBox}
        onPointerDown={follow}
        onPointerMove={(event) => {
          if (event.currentTarget.hasPointerCapture(event.pointerId)) follow(event);
        }}
      >
        <rect {...view} />
      </svg>
    </Panel>
  );
});
