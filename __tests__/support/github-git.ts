import { spawn } from 'node:child_process';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Reply } from './github-api.js';
import { REPOSITORY, type GitHub } from './github.js';

export const basicHeader = (token: string) =>
  `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

const text = (status: number, message: string, headers = {}): Reply => ({
  status,
  body: Buffer.from(message),
  headers,
});

/** Git over HTTP for a private repository, with GitHub's checks of the Authorization header. */
export async function answerGit(
  github: GitHub,
  request: IncomingMessage,
  url: URL,
  body: Buffer,
): Promise<Reply> {
  const credentials = request.headersDistinct.authorization ?? [];
  if (credentials.length > 1) return text(400, 'Duplicate header: "Authorization"');
  if (credentials[0] !== basicHeader(github.token)) {
    return text(401, 'Invalid username or token.', { 'www-authenticate': 'Basic realm="GitHub"' });
  }
  if (url.href.includes('git-receive-pack') && !github.mayWrite.contents) {
    return text(403, `Permission to ${REPOSITORY}.git denied to ${github.account.login}.`);
  }
  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      PATH: process.env.PATH,
      PATH_TRANSLATED: github.bare + url.pathname.replace(`/${REPOSITORY}`, ''),
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: github.account.login,
      RULES: github.rules.join(' '),
      SIGNED: github.signed.join('\n') || 'none',
      REQUEST_METHOD: request.method,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      HTTP_GIT_PROTOCOL: request.headersDistinct['git-protocol']?.[0],
    },
  });
  backend.stdin.on('error', () => undefined).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const field = (name: string) =>
    new RegExp(`^${name}: (.*)`, 'm').exec(output.subarray(0, end).toString())?.[1];
  const headers = { 'content-type': field('Content-Type') ?? 'text/plain' };
  return { status: parseInt(field('Status') ?? '200'), headers, body: output.subarray(end + 4) };
}
