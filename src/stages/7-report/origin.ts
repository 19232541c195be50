import type { Finding } from '../../lib/model/report.js';

/** To follow a finding: whether the change brought it, where that is known. */
export const originOf = ({ introduced }: Finding): string =>
  introduced === undefined ? '' : introduced ? ' (new in this change)' : ' (was there before)';
