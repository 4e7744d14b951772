import { button } from '../shared/dom';
import { browserStorage } from '../shared/storage';
import { isDark, observeTheme } from '../shared/theme';

const systemPrefersDark = matchMedia('(prefers-color-scheme: dark)');

export function followPreferredTheme(): void {
  applyPreferredTheme();
  systemPrefersDark.addEventListener('change', applyPreferredTheme);
  window.addEventListener('storage', applyPreferredTheme);
}

function applyPreferredTheme(): void {
  const chosen = browserStorage.get('theme');
  const dark = chosen === null ? systemPrefersDark.matches : chosen === 'dark';
  if (dark) document.documentElement.setAttribute('theme', 'dark');
  else document.documentElement.removeAttribute('theme');
}

export function themeToggle(signal: AbortSignal): HTMLButtonElement {
  const toggle = button('dt-theme-toggle', '', () => {
    browserStorage.set('theme', isDark() ? 'light' : 'dark');
    applyPreferredTheme();
  });
  const label = () => {
    toggle.title = `Switch to the ${isDark() ? 'light' : 'dark'} theme`;
    toggle.setAttribute('aria-label', toggle.title);
  };
  label();
  observeTheme(signal, label);
  toggle.append(icon());
  return toggle;
}

/** A moon and a sun; the stylesheet shows the one that a click leads to. */
function icon(): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  const shapes = {
    'dt-moon': 'M16.5 12A7 7 0 1 1 8 3.5a6 6 0 0 0 8.5 8.5z',
    'dt-sun':
      'M10 6.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 1 0 0-7M10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18' +
      'M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1',
  };
  for (const [className, outline] of Object.entries(shapes)) {
    const path = document.createElementNS(namespace, 'path');
    path.setAttribute('class', className);
    path.setAttribute('d', outline);
    svg.append(path);
  }
  return svg;
}
