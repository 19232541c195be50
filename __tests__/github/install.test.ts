import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { installFramework } from '../../src/entries/github/install.js';
import { runnerJob } from '../../src/entries/github/job.js';
import { makeTree } from '../support/files.js';

const { log } = runnerJob('quiet');

/** Puts an apt-get that only keeps a record, and a sudo that only passes on, in place of every program. */
function useStandIns(verdict: string) {
  const folder = makeTree({
    'apt-get': `#!/bin/sh\necho "$*" >> "$PATH/calls"\n${verdict}\n`,
    sudo: '#!/bin/sh\nshift\nexec "$@"\n',
  });
  for (const name of ['apt-get', 'sudo']) chmodSync(join(folder, name), 0o755);
  vi.stubEnv('PATH', folder);
  return () => readFileSync(join(folder, 'calls'), 'utf8').trim().split('\n');
}

afterEach(() => vi.unstubAllEnvs());

describe('installFramework', () => {
  it('refreshes stale package lists and tries again', async () => {
    const calls = useStandIns('[ "$1" = update ] && : > "$PATH/fresh"\n[ -e "$PATH/fresh" ]');
    await installFramework('gtest', log);
    expect(calls()).toEqual(['install -y libgtest-dev', 'update', 'install -y libgtest-dev']);
  });

  it('names the cause and the way out when it cannot', async () => {
    useStandIns('echo "no such package" >&2; exit 100');
    await expect(installFramework('gtest', log)).rejects.toThrow(/no such package\nInstall the framework/);
  });
});
