export function isDark(): boolean {
  return document.documentElement.matches('[theme~="dark"]');
}

export function observeTheme(signal: AbortSignal, onChange: () => void): void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['theme'] });
  signal.addEventListener('abort', () => observer.disconnect(), { once: true });
}

/** The present value of a `--dt-*` token, for drawing where CSS does not reach. */
export function themeValue(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--dt-${name}`).trim();
}
