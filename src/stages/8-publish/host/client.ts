import { setTimeout as sleep } from 'node:timers/promises';
import { defaults } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { UserError } from '../../../lib/model/errors.js';
import type { Log } from '../../../lib/model/log.js';
import { Refused } from './host.js';

export interface Connection {
  apiUrl: string;
  token: string;
  log: Log;
  /** False leaves out the pauses between writes and before retries. */
  paced?: boolean;
}

const NOT_PERMITTED = /not accessible by|must have (\w+ )?(access|rights)|permission/i;
const MAX_RETRIES = 3;
const MAX_WAIT_SECONDS = 15 * 60;

/** A fault that may pass. The request may or may not have taken effect. */
class Unavailable extends UserError {}

export class Client {
  readonly octokit: Octokit;
  private readonly pauseMs: number;

  constructor({ apiUrl, token, log, paced = true }: Connection) {
    const waitFor = (seconds: number, _request: unknown, _client: unknown, retries: number): boolean => {
      const worthIt = retries < MAX_RETRIES && seconds <= MAX_WAIT_SECONDS;
      if (worthIt) log.progress(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
      return worthIt;
    };
    this.pauseMs = paced ? 1000 : 1;
    this.octokit = new (Octokit.plugin(retry, throttling))({
      auth: token || undefined,
      baseUrl: apiUrl,
      userAgent: 'askeleton',
      // The toolkit's fetch honours the runner's proxy settings.
      request: defaults.request,
      log: { debug: () => undefined, info: log.debug, warn: log.debug, error: log.debug },
      retry: { retryAfterBaseValue: this.pauseMs, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 451] },
      throttle: { enabled: paced, onRateLimit: waitFor, onSecondaryRateLimit: waitFor },
    });
  }

  /** A request that is harmless to repeat, which the plugins do. */
  async send<Answer>(request: Promise<Answer>): Promise<Answer> {
    try {
      return await request;
    } catch (error) {
      throw translate(error);
    }
  }

  /** A creation that is repeated only once `find` has shown that it did not take effect. */
  async createOnce<Made>(
    create: (options: { request: { retries: number } }) => Promise<Made>,
    find: () => Promise<Made | undefined>,
  ): Promise<Made> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.send(create({ request: { retries: 0 } }));
      } catch (error) {
        if (!(error instanceof Unavailable) || attempt > MAX_RETRIES) throw error;
        await sleep(this.pauseMs * attempt ** 2);
        const made = await find();
        if (made) return made;
      }
    }
  }
}

function translate(error: unknown): unknown {
  if (!(error instanceof Error) || !('status' in error) || typeof error.status !== 'number') return error;
  const { status, message } = error;
  if (/rate limit/i.test(message)) {
    return new UserError(`GitHub's rate limit is used up: ${message}`, 'Run the job again later.');
  }
  if (status >= 500 || status === 429) {
    return new Unavailable(`GitHub does not answer (${status}): ${message}`, 'Run the job again.');
  }
  if (/not permitted to create or approve pull requests/.test(message))
    return new Refused('pulls-forbidden', message);
  if (status === 401) {
    return new UserError(
      `GitHub rejects the token: ${message}`,
      'Check the token input: it may have expired.',
    );
  }
  // GitHub answers 404 for what a token may not see.
  if (status === 404 || (status === 403 && NOT_PERMITTED.test(message)))
    return new Refused('no-permission', message);
  return new Refused(status === 403 ? 'forbidden' : 'invalid', message);
}
