// Elements are built only here, and text only ever becomes a text node.

/** `element('a.home', { href: '#' }, 'Overview')`. Children may be nested lists; falsy ones are left out. */
export function element(selector, properties, ...children) {
  const [tag, ...classes] = selector.split('.');
  const node = Object.assign(document.createElement(tag), properties);
  node.classList.add(...classes);
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

export const button = (label, onclick, ariaLabel = null) =>
  element('button', { type: 'button', onclick, ariaLabel }, label);

export const badge = (text, tone = 'plain') => element(`span.badge.${tone}`, {}, text);

export const counted = (count, one, many = `${one}s`) =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

/** Rounds down, so that 100% means all. */
export const percent = (ratio) => (ratio?.total ? `${Math.floor((ratio.covered * 100) / ratio.total)}%` : '');

export function bar(ratio) {
  const filled = element('span');
  filled.style.width = percent(ratio);
  return ratio?.total > 0 && element('span.bar', { ariaHidden: 'true' }, filled);
}

/** Renders a long list a part at a time. */
export function paged(selector, items, render, size, noun) {
  const list = element(selector);
  let shown = 0;
  const more = button('', () => showMore()?.querySelector('a, input, summary')?.focus());
  const showMore = () => {
    const nodes = items.slice(shown, (shown += size)).map(render);
    list.append(...nodes);
    more.hidden = shown >= items.length;
    more.textContent = `Show more (${counted(items.length - shown, noun)} left)`;
    return nodes[0];
  };
  more.className = 'more';
  showMore();
  return [list, more];
}

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item)).push(item);
  }
  return groups;
}
