const REGIONS = '.dt-screen > header, .dt-screen > main > *';
const STOPS = ':is(a[href], button, input, textarea, [tabindex="0"]):not(:disabled, [type="file"])';

/** Moves the keyboard to the next part of the screen, or the one before, as F6 does in a spreadsheet. */
export function focusNextRegion(backwards: boolean): void {
  const regions = [...document.querySelectorAll(REGIONS)].filter(firstStop);
  if (backwards) regions.reverse();
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions[(current + 1) % regions.length];
  if (next) firstStop(next)?.focus();
}

function firstStop(region: Element): HTMLElement | undefined {
  return [...region.querySelectorAll<HTMLElement>(STOPS)].find(
    (stop) => stop.getClientRects().length > 0,
  );
}
