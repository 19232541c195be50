/** Each trial is a build. Once they are spent, a group that fails is given up whole. */
const MAX_TRIALS = 40;

/**
 * Finds the items that make a build fail, each with its error, where the error itself names none.
 * `errorOf` builds some of the items, and `error` is what all of them gave. What is left has been
 * built together. The result is empty if the build fails even with no item.
 */
export async function bisect<Item>(
  items: Item[],
  error: string,
  errorOf: (items: Item[]) => Promise<string | undefined>,
): Promise<Map<Item, string>> {
  const culprits = new Map<Item, string>();
  if (items.length === 0 || (await errorOf([])) !== undefined) return culprits;
  const working: Item[] = [];
  let trials = 0;
  const split = async (group: Item[], message: string): Promise<void> => {
    if (group.length === 1 || trials >= MAX_TRIALS)
      return group.forEach((item) => culprits.set(item, message));
    const middle = Math.ceil(group.length / 2);
    const before = culprits.size;
    for (const [index, half] of [group.slice(0, middle), group.slice(middle)].entries()) {
      // If the first half works, adding the second gives the very build that failed.
      const isKnownToFail = index === 1 && culprits.size === before;
      if (!isKnownToFail) trials++;
      const failure = isKnownToFail ? message : await errorOf([...working, ...half]);
      if (failure === undefined) working.push(...half);
      else await split(half, failure);
    }
  };
  await split(items, error);
  return culprits;
}
