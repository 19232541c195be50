import { BODY_LIMIT } from '../../stages/7-report/markdown/text.js';
import { hashOf } from '../../lib/system/hash.js';
import type { Context } from './context.js';

export interface CommentDraft {
  /** What the comment stands for. While that stays the same, the comment is left alone. */
  gist: unknown;
  render: (limit: number) => string;
  /** Not worth a notification, but an earlier comment must not go on saying something else. */
  onlyToCorrect: boolean;
}

/** Keeps one comment on the pull request for each output folder, since a repository may hold several projects. */
export async function postComment(context: Context, pull: number, draft: CommentDraft): Promise<void> {
  const { host, outDir } = context;
  const opening = `<!-- askeleton report=${hashOf(outDir).slice(0, 8)} `;
  const marker = `${opening}gist=${hashOf(JSON.stringify(draft.gist))} -->`;
  const existing = (await host.ownComments(pull)).find(({ body }) => body.startsWith(opening));
  if (existing ? existing.body.startsWith(marker) : draft.onlyToCorrect) return;
  const body = `${marker}\n${draft.render(BODY_LIMIT - marker.length - 1)}`;
  await (existing ? host.updateComment(existing.id, body) : host.createComment(pull, body));
}
