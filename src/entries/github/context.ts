import type { Context as PublishContext } from '../../stages/8-publish/index.js';
import type { Job } from './job.js';

/** What every step of the action works with. */
export interface Context extends PublishContext {
  job: Job;
}
