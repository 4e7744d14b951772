// Bundles the widgets into the server's static resources, or into the folder given as the argument.
// With --watch they are readable, have source maps, and are rebuilt on each save until standard input closes.
import { rm } from 'node:fs/promises';
import path from 'node:path';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { build, context } from 'esbuild';

const { values, positionals } = parseArgs({
  options: { watch: { type: 'boolean' } },
  allowPositionals: true,
});
const root = import.meta.dirname;
const outdir = path.resolve(
  positionals[0] ?? path.join(root, '../target/classes/META-INF/resources/widgets'),
);
const widgets = ['canvas', 'formula-editor', 'chart', 'figure', 'sheet', 'shell'];

// Files in these folders are named by their content, so old ones would pile up.
for (const folder of ['chunks', 'fonts']) {
  await rm(path.join(outdir, folder), { recursive: true, force: true });
}

const options = {
  absWorkingDir: root,
  entryPoints: [
    ...widgets.map((name) => ({ in: `src/${name}/element.ts`, out: name })),
    { in: 'src/styles/app.css', out: 'app' },
  ],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: ['chrome111', 'firefox121', 'safari16.4'],
  chunkNames: 'chunks/[name]-[hash]',
  assetNames: 'fonts/[name]-[hash]',
  loader: { '.woff2': 'file' },
  logLevel: 'warning',
};

if (values.watch) {
  const watcher = await context({
    ...options,
    // A map in a file of its own would keep its address, and the browser its old copy.
    sourcemap: 'inline',
    plugins: [{ name: 'report', setup: (bundler) => bundler.onEnd(report) }],
  });
  await watcher.watch();
  process.stdin.on('end', () => watcher.dispose()).resume();
} else {
  await build({ ...options, minify: true });
}

function report({ errors }) {
  process.stderr.write(
    errors.length === 0 ? 'The widgets are built.\n' : 'The widgets could not be built.\n',
  );
}
