import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/lib/model/lists.ts
function at(items, index) {
  const item = items.at(index);
  if (item === void 0) throw new RangeError(`No element ${index} in a list of ${items.length}.`);
  return item;
}
function sortedBy(items, rank) {
  return [...items].map((item) => ({ item, rank: rank(item) })).sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
function groupedBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) appendTo(groups, keyOf(item), item);
  return groups;
}
function appendTo(groups, key, item) {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
function uniqueBy(items, keyOf) {
  const firsts = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}
var unique = (items) => [...new Set(items)];
function sumOf(items, amount) {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}
function evenSample(items, count) {
  return items.filter(
    (_, index) => Math.floor((index + 1) * count / items.length) > Math.floor(index * count / items.length)
  );
}
function abridged(names, most) {
  const more = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + more;
}

export {
  at,
  sortedBy,
  groupedBy,
  appendTo,
  uniqueBy,
  unique,
  sumOf,
  evenSample,
  abridged
};
