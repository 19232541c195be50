import { element } from './dom.js';
import { startDownloads } from './downloads.js';
import { callables, files } from './model.js';
import { markCurrent, startNavigation } from './navigation.js';
import { callableView, fileView, overview } from './views.js';

const main = document.querySelector('main');

function showRoute() {
  const [kind, index, line] = location.hash.slice(1).split('/');
  const callable = kind === 'callable' && callables[Number(index)];
  const file = kind === 'file' && files[Number(index)];
  const view = callable ? callableView(callable) : file ? fileView(file, Number(line)) : overview();
  main.replaceChildren(element('div.view', {}, view));
  document.title = `${main.querySelector('h1').textContent} · askeleton`;
  main.scrollTop = 0;
  main.querySelector('.marked')?.scrollIntoView({ block: 'center' });
  markCurrent();
}

addEventListener('hashchange', () => {
  showRoute();
  main.focus({ preventScroll: true });
});
document.getElementById('skip').onclick = () => main.focus();
startNavigation();
startDownloads(document.querySelector('footer'));
showRoute();
