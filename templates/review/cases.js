// A scenario's test beside its cases, which can be edited, switched off and copied.
import { snippet } from './code.js';
import { badge, button, element, paged } from './dom.js';
import {
  addCase,
  isAboutCase,
  isEdited,
  isOn,
  isResult,
  isStructural,
  problemOf,
  undoCase,
  valueOf,
} from './edits.js';
import { trimBlanks } from './values.js';

const CASES_AT_ONCE = 25;
let fieldCount = 0;

export function scenarioView(callable, { caseFile, scenario }) {
  const additions = element('div.cards');
  const context = {
    callable,
    caseFile,
    scenario,
    copy(model) {
      const added = addCase(caseFile, scenario, model);
      const card = caseCard(context, added);
      additions.append(card);
      touch(context, added);
      card.querySelector('textarea').focus();
    },
  };
  const recorded = scenario.cases.filter(({ isNew }) => !isNew);
  additions.append(...scenario.cases.filter(({ isNew }) => isNew).map((each) => caseCard(context, each)));
  context.adder = button('+ Add a case', () => context.copy(recorded[0]), `Add a case to ${scenario.name}`);
  return element(
    'section.scenario',
    { ariaLabel: scenario.name },
    snippet(scenario.code || `// The test file has no scenario ${scenario.name}.`),
    element(
      'div.cases',
      {},
      paged('div.cards', recorded, (each) => caseCard(context, each), CASES_AT_ONCE, 'case'),
      additions,
      recorded.length > 0 && context.adder,
    ),
  );
}

function touch({ callable, caseFile, scenario }, testCase) {
  caseFile.touched.set(testCase, { callable, scenario, testCase });
  document.dispatchEvent(new CustomEvent('edit', { detail: caseFile }));
}

function caseCard(context, testCase) {
  const { callable, caseFile, scenario } = context;
  const { name, isNew, entries } = testCase;
  const failure = callable.alerts.failures.find((each) => each.case === name);
  const state = element('span.state');
  const undo = button(
    isNew ? 'Remove' : 'Undo',
    takeBack,
    `${isNew ? 'Remove' : 'Undo the edits of'} ${name}`,
  );
  const checkbox = element('input', { type: 'checkbox', checked: isOn(testCase), ariaLabel: `Run ${name}` });
  checkbox.onchange = () => {
    testCase.on = checkbox.checked;
    changed();
  };

  const row = (entry) => {
    const isEditable = isNew ? !isStructural(caseFile, testCase, entry) : isResult(entry);
    return isEditable ? field(context, entry, changed) : fixedField(entry, isNew);
  };
  const shown = entries.filter((entry) => !isAboutCase(entry) || /^case\.(name|driver)$/.test(entry.key));
  const [inputs, results] = [shown.filter((entry) => !isResult(entry)), shown.filter(isResult)];
  const group = (title, members) =>
    members.length > 0 && [element('span.caption', {}, title), members.map(row)];
  const card = element(
    'article.case',
    { ariaLabel: name },
    element(
      'header',
      {},
      element('label', { title: 'Switch the case on or off' }, checkbox, element('code', {}, name)),
      failure && badge('fails', 'bad'),
      state,
      undo,
      button('Copy', () => context.copy(testCase), `Add a copy of ${name}`),
    ),
    shown.length > 0 && element('div.fields', {}, group('Given', inputs), group('Expected', results)),
    results.length === 0 && element('p.note', {}, 'It has no result to check.'),
  );

  function showState() {
    const edited = isEdited(testCase);
    const label = isNew ? 'new' : edited ? 'edited' : testCase.pinned && 'pinned';
    state.replaceChildren(
      ...[!isOn(testCase) && badge('off'), label && badge(label, edited ? 'accent' : 'plain')].filter(
        Boolean,
      ),
    );
    undo.hidden = !edited;
    card.classList.toggle('off', !isOn(testCase));
    card.classList.toggle('edited', edited);
  }
  function changed() {
    showState();
    touch(context, testCase);
  }
  function takeBack() {
    undoCase(caseFile, scenario, testCase);
    const fresh = isNew ? [] : [caseCard(context, testCase)];
    card.replaceWith(...fresh);
    (fresh[0]?.querySelector('input') ?? context.adder).focus();
    touch(context, testCase);
  }
  showState();
  return card;
}

/** Below their heading, results need no `expected.` before each. */
function keyOf(tag, entry, properties) {
  const text = entry.key === 'expected' ? 'result' : entry.key.replace(/^expected\./, '');
  const title = entry.type ? `${entry.key}: ${entry.type}` : entry.key;
  return element(`${tag}.key`, { ...properties, title }, text);
}

function fixedField(entry, isStructure) {
  const why = isStructure && element('span.hint', {}, 'To change this, copy a case that has the other form.');
  return [keyOf('span', entry), element('code.value', {}, entry.text), why];
}

function field({ caseFile, scenario }, entry, changed) {
  const id = `field-${++fieldCount}`;
  const hint = element('span.hint', { id: `${id}-hint`, ariaLive: 'polite' });
  const placeholder = isResult(entry) ? 'not checked' : isAboutCase(entry) ? 'optional' : '';
  const input = element('textarea', {
    id,
    ariaLabel: entry.key,
    rows: 1,
    value: valueOf(entry),
    placeholder,
    spellcheck: false,
  });
  const isNewInput = !entry.line && !isResult(entry);
  const check = () => {
    const problem = problemOf(caseFile, scenario, entry);
    const differs = entry.line && valueOf(entry) !== entry.text;
    hint.textContent = problem ?? (differs ? `was ${entry.text}` : (isNewInput && entry.type) || '');
    hint.classList.toggle('problem', Boolean(problem));
    input.ariaInvalid = String(Boolean(problem));
  };
  input.setAttribute('aria-describedby', hint.id);
  input.onkeydown = (event) => {
    if (event.key === 'Enter') event.preventDefault();
  };
  input.oninput = () => {
    entry.value = trimBlanks(input.value);
    check();
    changed();
  };
  check();
  return [keyOf('label', entry, { htmlFor: id }), input, hint];
}
