// The bar that offers each edited .cfg.
import { button, counted, element } from './dom.js';
import { editedBytes, isEdited, problemOf } from './edits.js';
import { caseFiles } from './model.js';

const unsaved = new Set();
const changesIn = (caseFile) => [...caseFile.touched.values()].filter(({ testCase }) => isEdited(testCase));

export function startDownloads(footer) {
  document.addEventListener('edit', ({ detail: caseFile }) => {
    if (changesIn(caseFile).length > 0) unsaved.add(caseFile);
    else unsaved.delete(caseFile);
    footer.replaceChildren(...caseFiles.filter((each) => changesIn(each).length > 0).map(offerOf));
    footer.hidden = footer.childElementCount === 0;
  });
  addEventListener('beforeunload', (event) => {
    if (unsaved.size > 0) event.preventDefault();
  });
}

function offerOf(caseFile) {
  const edits = changesIn(caseFile);
  const name = caseFile.path.split('/').at(-1);
  const faulty = edits.find(({ scenario, testCase }) =>
    testCase.entries.some((entry) => problemOf(caseFile, scenario, entry)),
  );
  const download = button(`Download ${name}`, () => {
    const href = URL.createObjectURL(
      new Blob([editedBytes(caseFile, edits)], { type: 'application/octet-stream' }),
    );
    element('a', { href, download: name }).click();
    unsaved.delete(caseFile);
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
        element('code', {}, caseFile.path),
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
