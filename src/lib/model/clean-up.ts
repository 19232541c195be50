/** The report's words for a change in what happens when a sequence's objects are released. */
export const CLEAN_UP = { observed: 'heap memory', clean: 'released', leaks: 'leaked' } as const;
