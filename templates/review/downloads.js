// The bar that offers each edited .cfg.
import { button, counted, element } from './dom.js';
import { editedBytes, isEdited, problemOf } from './edits.js';
import { sheets } from './model.js';

const unsaved = new Set();
const changesIn = (sheet) => [...sheet.touched.values()].filter(({ testCase }) => isEdited(testCase));

export function startDownloads(footer) {
  document.addEventListener('edit', ({ detail: sheet }) => {
    if (changesIn(sheet).length > 0) unsaved.add(sheet);
    else unsaved.delete(sheet);
    footer.replaceChildren(...sheets.filter((each) => changesIn(each).length > 0).map(offerOf));
    footer.hidden = footer.childElementCount === 0;
  });
  addEventListener('beforeunload', (event) => {
    if (unsaved.size > 0) event.preventDefault();
  });
}

function offerOf(sheet) {
  const edits = changesIn(sheet);
  const name = sheet.path.split('/').at(-1);
  const faulty = edits.find(({ scenario, testCase }) =>
    testCase.entries.some((entry) => problemOf(sheet, scenario, entry)),
  );
  const download = button(`Download ${name}`, () => {
    const href = URL.createObjectURL(
      new Blob([editedBytes(sheet, edits)], { type: 'application/octet-stream' }),
    );
    element('a', { href, download: name }).click();
    unsaved.delete(sheet);
  });
  download.disabled = Boolean(faulty);
  const advice = faulty
    ? element(
        'span.problem',
        {},
        'First correct ',
        element('a', { href: faulty.callable.href }, faulty.testCase.name),
        '.',
      )
    : element(
        'span.note',
        {},
        'Save it over ',
        element('code', {}, sheet.path),
        ' in the suite, then run the tests.',
      );
  return element(
    'div.offer',
    {},
    element('strong', {}, `${counted(edits.length, 'case')} changed`),
    advice,
    download,
  );
}
