// The list of files and callables, with its search.
import { element, paged, percent } from './dom.js';
import { callables, files } from './model.js';

const LINKS_AT_ONCE = 400;

const FILTERS = Object.entries({
  'All callables': () => true,
  'Needs attention': ({ needsAttention }) => needsAttention,
  'New or changed': ({ change }) => change !== 'unchanged',
  'Not fully covered': ({ lines }) => lines?.covered < lines?.total,
  Skipped: ({ status }) => status === 'skipped',
});

const [search, filter, tree] = ['search', 'filter', 'tree'].map((id) => document.getElementById(id));

export function startNavigation() {
  for (const [label, accepts] of FILTERS)
    filter.append(element('option', {}, `${label} (${callables.filter(accepts).length})`));
  search.oninput = filter.onchange = showTree;
  tree.onkeydown = search.onkeydown = moveFocus;
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target.matches('textarea, [type=search]')) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  showTree();
}

export function markCurrent() {
  tree.querySelector('[aria-current]')?.removeAttribute('aria-current');
  const link = [...tree.querySelectorAll('a')].find(
    ({ hash }) => hash === location.hash.split('/', 2).join('/'),
  );
  link?.setAttribute('aria-current', 'page');
  link?.scrollIntoView({ block: 'nearest' });
}

function showTree() {
  const words = search.value.toLowerCase().split(/\s+/);
  const [, accepts] = FILTERS[filter.selectedIndex];
  const matches = (each) =>
    words.every((word) => `${each.file} ${each.qualified_name}`.toLowerCase().includes(word));
  const rows = files.flatMap((file) => {
    const shown = file.callables.filter((each) => accepts(each) && matches(each));
    return shown.length > 0 ? [file, ...shown] : [];
  });
  const render = (row) => element('li', {}, row.callables ? fileLink(row) : treeLink(row));
  tree.replaceChildren(...paged('ul', rows, render, LINKS_AT_ONCE, 'row'));
  if (rows.length === 0) tree.append(element('p.note', {}, 'No callable matches.'));
  markCurrent();
}

const fileLink = ({ name, href, coverage }) =>
  element(
    'a.file',
    { href, title: name },
    element('span', {}, name),
    element('small', {}, percent(coverage?.lines)),
  );

function treeLink({
  href,
  name,
  isOverloaded,
  target,
  is_class: isMember,
  signature,
  status,
  lines,
  needsAttention,
}) {
  const isPartial = lines?.covered < lines?.total;
  const [tone, note] = needsAttention
    ? ['bad', 'attention']
    : status !== 'generated'
      ? ['plain', status]
      : [isPartial ? 'warn' : 'good', percent(lines)];
  const parameters = isOverloaded && element('i', {}, signature.slice(signature.indexOf('(')));
  const label = element('span', {}, isMember && element('i', {}, `${target}::`), name, parameters);
  return element(`a.callable.${tone}`, { href, title: signature }, label, element('small', {}, note));
}

function moveFocus(event) {
  const stops = [search, ...tree.querySelectorAll('a')];
  if (event.key === 'Enter' && event.target === search) tree.querySelector('a.callable')?.click();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  stops[stops.indexOf(event.target) + step]?.focus();
}
