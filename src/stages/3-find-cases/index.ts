// Find cases: searches for inputs, and once they have been compared, chooses those that become cases.

export { chooseCases } from './choose.js';
export { findCrashes } from './crashes.js';
export { scaffoldCases } from './scaffold.js';
export { explorerFailure, searchInputs } from './search.js';
