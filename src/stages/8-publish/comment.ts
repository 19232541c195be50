import { BODY_LIMIT } from '../7-report/index.js';
import { hashOf } from '../../lib/system/hash.js';
import type { Context } from './context.js';

export interface CommentDraft {
  /** The facts that the comment reports. It is edited only when their hash changes. */
  gist: unknown;
  render: (limit: number) => string;
  /** Edit an earlier comment, but post no new one. */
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
