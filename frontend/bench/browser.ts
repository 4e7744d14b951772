// Started by bench/browser.py. Times are taken inside the pages, from an event to the frame after its effect.
import { chromium, type Page } from 'playwright-core';

const [executablePath, address = '', price = '', typedIn = ''] = process.argv.slice(2);
const TRIES = 60;
const CASH = '[data-card-name="Cash"] .dt-card-value';

interface Clocked {
  pressedAt: number;
  shown: Promise<number>;
}

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => (sorted[Math.ceil(share * sorted.length) - 1] ?? NaN).toFixed(0);
  console.log(`${what}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, of ${times.length}`);
}

async function open(page: Page): Promise<number> {
  const start = Date.now();
  await page.goto(address);
  await page.locator('[data-card-name]').first().waitFor();
  return Date.now() - start;
}

async function find(page: Page, name: string): Promise<void> {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(name);
  await page.locator('vaadin-combo-box-item', { hasText: name }).first().waitFor();
  await page.keyboard.press('Enter');
  await page.locator(`.selected [data-card-name="${name}"]`).waitFor();
}

/** From the last key or move of `act` in one page, until the text at `selector` has changed in another or the same. */
async function latency(actor: Page, viewer: Page, selector: string, act: () => Promise<void>) {
  await viewer.evaluate((watched) => {
    const text = () => document.querySelector(watched)?.textContent;
    const before = text();
    (window as unknown as Clocked).shown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (text() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(Date.now()));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
  }, selector);
  await act();
  const shownAt = await viewer.evaluate(() => (window as unknown as Clocked).shown);
  const pressedAt = await actor.evaluate(() => (window as unknown as Clocked).pressedAt);
  await actor.waitForTimeout(150);
  return shownAt - pressedAt;
}

/** The first third warms Java up, and is left out. */
async function repeat(measure: (count: number) => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  for (let count = 0; count < 1.5 * TRIES; count++) times.push(await measure(count));
  return times.slice(-TRIES);
}

async function pan(page: Page): Promise<number[]> {
  const frames = page.evaluate(async () => {
    const times: number[] = [];
    for (let count = 0; count <= 240; count++) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, index) => time - (times[index] ?? NaN));
  });
  const state = { done: false };
  void frames.then(() => (state.done = true));
  await page.mouse.move(600, 400);
  await page.mouse.down({ button: 'middle' });
  for (let step = 0; !state.done; step++) {
    await page.mouse.move(600 + 250 * Math.sin(step / 20), 400 + 250 * Math.sin(step / 15));
  }
  await page.mouse.up({ button: 'middle' });
  return frames;
}

const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
await context.addInitScript(() => {
  for (const type of ['keydown', 'pointermove']) {
    addEventListener(type, () => ((window as unknown as Clocked).pressedAt = Date.now()), true);
  }
});
const page = await context.newPage();
await page.goto(new URL('/', address).href);
await page.getByLabel('Your name').and(page.locator('input')).fill('Benchmark');
await page.getByLabel('Username').and(page.locator('input')).fill('benchmark');
await page.locator('input[type=password]').fill('only for this benchmark');
await page.keyboard.press('Enter');
await page.getByRole('button', { name: 'New model' }).waitFor();

console.log(`Opening it on a server that has just started: ${await open(page)} ms`);
const opens = [];
for (let count = 0; count < 10; count++) opens.push(await open(page));
report('Opening it again', opens);
await find(page, typedIn);
report('A frame while panning', await pan(page));

await page.locator('.cm-content').click();
await page.keyboard.press('Control+End');
await page.keyboard.type(' * 2');
await page.waitForTimeout(500);
report(
  'A keystroke to the preview',
  await repeat((count) =>
    latency(page, page, '.dt-preview-value', () =>
      page.keyboard.press(count % 2 ? 'Backspace' : '3'),
    ),
  ),
);
await page.keyboard.press('Escape');

await find(page, 'Price');
const slider = await page.locator('[data-card-name="Price"] input[type=range]').boundingBox();
if (!slider) throw new Error('The price has no slider in view.');
const slideTo = (share: number) =>
  page.mouse.move(slider.x + share * slider.width, slider.y + slider.height / 2);
await slideTo(0.35);
await page.mouse.down();
await page.waitForTimeout(500);
report(
  'A slider to another card',
  await repeat((count) => latency(page, page, CASH, () => slideTo(count % 2 ? 0.3 : 0.7))),
);
await page.mouse.up();

// Signed in alike, but with a session and a process of its own.
const elsewhere = await browser.newContext({ viewport: page.viewportSize() });
await elsewhere.addCookies(
  (await context.cookies()).filter(({ name }) => name.endsWith('sign-in')),
);
const teammate = await elsewhere.newPage();
await teammate.goto(page.url());
await teammate.locator(CASH).waitFor();
const value = page.getByLabel('Value', { exact: true }).and(page.locator('input'));
report(
  "An edit to a teammate's card",
  await repeat((count) =>
    latency(page, teammate, CASH, async () => {
      await value.fill(String(Number(price) * (count % 2 ? 1.2 : 1.6)));
      await value.press('Enter');
    }),
  ),
);
for (const tab of [page, teammate]) await tab.goto('about:blank');
await new Promise((resolve) => setTimeout(resolve, 1000));
await browser.close();
