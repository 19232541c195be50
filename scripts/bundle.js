// Bundles the command line and the action, so that they run with no node_modules.
// Usage: npm run bundle [-- <output folder>]
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : join(root, 'dist');

const WASM_FILES = [
  'node_modules/tree-sitter-c/tree-sitter-c.wasm',
  'node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm',
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
];
const CHUNK_NAME = /-[A-Z0-9]{8}\.js$/;
// The CommonJS packages in the bundle require Node's own modules.
const REQUIRE =
  "import { createRequire as createBundleRequire } from 'node:module';\n" +
  'const require = createBundleRequire(import.meta.url);';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const texts = readdirSync(join(root, folder))
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map((file) =>
      readFileSync(join(root, folder, file), 'utf8')
        .replaceAll('\r', '')
        .trim(),
    );
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

function notices(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const sections = [...new Set(folders)].sort().map(noticeOf);
  return `${['This folder holds code from these packages.', ...sections].join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
}

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['src/entries/cli.ts', 'src/entries/action.ts'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  banner: { js: REQUIRE },
  legalComments: 'none',
  // Keeps the place of a linked node_modules out of the output.
  preserveSymlinks: true,
  metafile: true,
  write: false,
}).catch(() => process.exit(1));

mkdirSync(outdir, { recursive: true });
for (const { path, contents } of outputFiles) writeFileSync(path, contents);
for (const file of WASM_FILES) {
  copyFileSync(join(root, file), join(outdir, basename(file)));
  chmodSync(join(outdir, basename(file)), 0o644);
}
chmodSync(join(outdir, 'cli.js'), 0o755);
writeFileSync(join(outdir, 'licenses.txt'), notices([...Object.keys(metafile.inputs), ...WASM_FILES]));

const current = new Set(outputFiles.map(({ path }) => basename(path)));
for (const file of readdirSync(outdir)) {
  if (CHUNK_NAME.test(file) && !current.has(file)) rmSync(join(outdir, file));
}
