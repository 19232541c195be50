// The follow-up of `topic` is on `askeleton/topic`. Where that name is in use: `askeleton-2/topic`, and so on.
const NAME = /^askeleton(?:-([1-9]\d{0,3}))?\/(.+)$/;

export const nameFor = (branch: string, number = 1): string =>
  `askeleton${number > 1 ? `-${number}` : ''}/${branch}`;

/** The branch that a name was made for. A person's branch may have such a name too: see `readOwnBranch`. */
export const sourceOfName = (name: string): string | undefined => NAME.exec(name)?.[2];

/** The first name that can be created. Git cannot have both `a` and `a/b`. */
export function freeName(branch: string, existing: Iterable<string>): string {
  const taken = [...existing];
  for (let number = 1; ; number++) {
    const name = nameFor(branch, number);
    if (!taken.some((other) => `${name}/`.startsWith(`${other}/`) || other.startsWith(`${name}/`)))
      return name;
  }
}
