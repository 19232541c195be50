// Rulesets and branch protection, as GitHub words them when it refuses a push.
export type Rule = keyof typeof RULES;

const RULES = {
  'linear-history': { refusal: /must not contain merge commits/i, setting: 'Require linear history' },
  'force-push': { refusal: /cannot force-push/i, setting: 'Block force pushes' },
  signatures: { refusal: /must have (verified|valid) signatures/i, setting: 'Require signed commits' },
  deletion: { refusal: /cannot delete this/i, setting: 'Restrict deletions' },
  creation: { refusal: /creations being restricted/i, setting: 'Restrict creations' },
  update: { refusal: /cannot update this protected ref/i, setting: 'Restrict updates' },
  'pull-request': {
    refusal: /must be made through a pull request/i,
    setting: 'Require a pull request before merging',
  },
  checks: { refusal: /required status check/i, setting: 'Require status checks to pass' },
};

export const brokenRules = (refusal: string): Rule[] =>
  (Object.keys(RULES) as Rule[]).filter((rule) => RULES[rule].refusal.test(refusal));

export const lacksWorkflowsPermission = (refusal: string): boolean =>
  /to create or update workflow|`workflows?` (permission|scope)/.test(refusal);

/** Why a push was refused, and what to do about it. */
export function explainRefusal(name: string, refusal: string): string {
  const rules = brokenRules(refusal);
  const said = refusal
    .replace(/^(remote:|To |error: failed to push).*?(- |$)/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (lacksWorkflowsPermission(refusal)) {
    return (
      `GitHub refused the push to ${name}, because its workflow files are older than the repository's. ` +
      'Merge the default branch into the branch under test, or give a token with the `workflows` permission.'
    );
  }
  if (rules.length === 0) return `GitHub refused the push to ${name}: ${said}`;
  const settings = rules.map((rule) => `"${RULES[rule].setting}"`).join(' and ');
  const signing = rules.includes('signatures')
    ? " GitHub signs commits for the workflow's token and for an app's, but not for a personal token."
    : '';
  return (
    `A ruleset refused the push to ${name}: ${settings}.${signing} Exclude \`askeleton*/**/*\` from it under ` +
    "Settings > Rules, or put the token's app on its bypass list."
  );
}
