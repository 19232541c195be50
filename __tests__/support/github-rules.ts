// GitHub's refusals of a push, as a hook of the bare repository. They apply to pushes over HTTP, which are the action's.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GitHub } from './github.js';

export type PushRule = 'linear' | 'no-force' | 'signed' | 'no-deletion' | 'no-creation' | 'workflows';

const HOOK = `#!/bin/sh
[ -n "$REMOTE_USER" ] || exit 0
read old new ref
has() { case " $RULES " in *" $1 "*) ;; *) false ;; esac; }
is_zero() { [ -z "$(echo "$1" | tr -d 0)" ]; }
broken=
breaks() { broken="$broken
- $1"; }
if is_zero "$new"; then
  has no-deletion && breaks 'Cannot delete this branch'
else
  has no-creation && is_zero "$old" && breaks 'Cannot create ref due to creations being restricted.'
  has no-force && ! is_zero "$old" && ! git merge-base --is-ancestor "$old" "$new" && breaks 'Cannot force-push to this branch'
  has linear && [ -n "$(git rev-list --merges "$new" --not --branches)" ] && breaks 'This branch must not contain merge commits.'
  has signed && git rev-list "$new" --not --branches | grep -qvxF "$SIGNED" && breaks 'Commits must have verified signatures.'
  if has workflows; then
    workflows() { git rev-parse -q --verify "$1:.github/workflows"; }
    own=$(workflows "$new")
    if [ -n "$own" ] && ! for tip in $(git rev-parse --branches); do workflows "$tip"; done | grep -qx "$own"; then
      echo 'refusing to allow a GitHub App to create or update workflow \`.github/workflows/ci.yml\` without \`workflows\` permission'
      exit 1
    fi
  fi
fi
[ -z "$broken" ] || { echo "error: GH013: Repository rule violations found for $ref.$broken"; exit 1; }
`;

export function enforce(github: GitHub, ...rules: PushRule[]) {
  github.rules = rules;
  mkdirSync(join(github.bare, 'hooks'), { recursive: true });
  writeFileSync(join(github.bare, 'hooks/pre-receive'), HOOK, { mode: 0o755 });
}
