import type { Pull } from './host.js';

interface Side {
  sha: string;
  ref: string;
  repo: { full_name: string } | null;
}

/** What we read of a pull request, in the API's replies and in event payloads alike. */
export interface PullData {
  number: number;
  html_url: string;
  state: string;
  body: string | null;
  merged?: boolean;
  merged_at: string | null;
  closed_at?: string | null;
  merge_commit_sha?: string | null;
  commits?: number;
  head: Side;
  base: Side;
}

export function toPull(data: PullData): Pull {
  const { number, head, base } = data;
  const state = data.merged || data.merged_at ? 'merged' : data.state === 'closed' ? 'closed' : 'open';
  return {
    number,
    url: data.html_url,
    state,
    body: data.body ?? '',
    head: head.sha,
    branch: head.ref,
    base: base.sha,
    into: base.ref,
    fromFork: head.repo?.full_name !== base.repo?.full_name,
    closedAt: data.closed_at ? Date.parse(data.closed_at) : undefined,
    // Until it is merged, that field names a test merge.
    mergeCommit: (state === 'merged' && data.merge_commit_sha) || undefined,
    commits: data.commits,
  };
}
