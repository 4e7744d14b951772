// Bundles the widgets into the server's static resources, or into the folder given as the argument.
import { rm } from 'node:fs/promises';
import path from 'node:path';
import process from 'node:process';
import { build } from 'esbuild';

const root = import.meta.dirname;
const outdir = path.resolve(
  process.argv[2] ?? path.join(root, '../target/classes/META-INF/resources/widgets'),
);
const widgets = ['canvas', 'formula-editor', 'chart', 'figure', 'sheet', 'shell'];

// Files in these folders are named by their content, so old ones would pile up.
for (const folder of ['chunks', 'fonts']) {
  await rm(path.join(outdir, folder), { recursive: true, force: true });
}

await build({
  absWorkingDir: root,
  entryPoints: [
    ...widgets.map((name) => ({ in: `src/${name}/element.ts`, out: name })),
    { in: 'src/styles/app.css', out: 'app' },
  ],
  outdir,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: ['chrome111', 'firefox121', 'safari16.4'],
  chunkNames: 'chunks/[name]-[hash]',
  assetNames: 'fonts/[name]-[hash]',
  loader: { '.woff2': 'file' },
  logLevel: 'warning',
});
