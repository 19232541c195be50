/** The job cannot be done, for a cause that the user can remove. Ends the run with exit code 2. */
export class UserError extends Error {
  constructor(cause: string, fix: string) {
    super(`${cause}\n${fix}`);
    this.name = 'UserError';
  }
}
