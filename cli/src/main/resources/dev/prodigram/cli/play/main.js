// Sends the two texts to the server after each edit, and shows its answer.
import {html} from './dom.js';
import {Editor, javaMarks} from './editor.js';
import {readLink, writeLink} from './link.js';
import {results} from './results.js';

const PAUSE_MILLISECONDS = 200;

const byId = id => document.getElementById(id);
const main = document.querySelector('main');
const grammar = new Editor(byId('grammar'));
const input = new Editor(byId('input'));
const presets = await (await fetch('presets')).json();
let view = 'drawing';
let shown = null;
let timer;
let isAsking = false;

const question = () => ({grammar: grammar.text, input: input.text});
const isCurrent = asked => asked.grammar === grammar.text && asked.input === input.text;

/** One request is under way at most. Edits made meanwhile go into the next. */
async function update() {
  if (isAsking) return;
  isAsking = true;
  let asked;
  let answer;
  do {
    asked = question();
    answer = await ask(asked);
  } while (!isCurrent(asked));
  isAsking = false;
  shown = {asked, answer};
  show();
  main.ariaBusy = false;
}

async function ask(asked) {
  let message = 'The playground has stopped. Start it again with ./prodigram play.';
  try {
    const response = await fetch('try', {method: 'POST', body: JSON.stringify(asked)});
    if (response.ok) return await response.json();
    message = await response.text();
  } catch {
    // The message above says it.
  }
  return {summary: '', faults: [], notes: [message], parse: {errors: [], tree: [], tokens: []}};
}

function show() {
  const {answer, asked} = shown;
  const errors = list => `${list.length} error${list.length === 1 ? '' : 's'}`;
  const mistakes = answer.faults.filter(fault => fault.isError);
  const rejections = answer.parse.errors;
  status('grammar', answer.summary ? 'good' : 'bad', answer.summary || (mistakes.length ? errors(mistakes) : 'not checked'));
  if (!answer.summary) status('input', '', 'not parsed');
  else status('input', rejections.length ? 'bad' : 'good', rejections.length ? errors(rejections) : 'parses');
  byId('results').replaceChildren(...results(answer, view, asked.input, {grammar, input}));
  paintGrammar();
  paintInput();
}

function status(name, className, textContent) {
  Object.assign(byId(`${name}-status`), {className, textContent});
}

function paintGrammar() {
  const faults = shown?.asked.grammar === grammar.text ? shown.answer.faults : [];
  grammar.paint(javaMarks(grammar.text), new Map(faults.map(it => [it.line, it.isError ? 'error' : 'warning'])));
}

function paintInput(...more) {
  const {tokens, errors} = shown && isCurrent(shown.asked) ? shown.answer.parse : {tokens: [], errors: []};
  const kind = word => word.isSkipped ? 'comment' : word.name.startsWith("'") ? 'keyword' : 'string';
  input.paint([...tokens.map(word => ({...word, kind: kind(word)})), ...more, ...errors.map(error => ({...error, kind: 'wrong'}))]);
}

function edited(paint) {
  main.ariaBusy = true;
  byId('notice').textContent = '';
  paint();
  clearTimeout(timer);
  timer = setTimeout(async () => {
    await remember();
    update();
  }, PAUSE_MILLISECONDS);
}

/** The address always carries the texts, so that reloading loses nothing. */
async function remember() {
  history.replaceState(null, '', await writeLink(question()));
}

function open(texts) {
  grammar.text = texts.grammar;
  input.text = texts.input;
  main.ariaBusy = true;
  byId('notice').textContent = '';
  paintGrammar();
  paintInput();
  grammar.reveal('@Grammar');
  update();
}

async function openAddress() {
  try {
    open(location.hash ? await readLink(location.hash) : presets[0]);
    byId('presets').selectedIndex = location.hash ? -1 : 0;
  } catch (failure) {
    open(presets[0]);
    byId('notice').textContent = failure.message;
  }
}

grammar.keepIndentation();
grammar.area.oninput = () => {
  byId('presets').selectedIndex = -1;
  edited(paintGrammar);
};
input.area.oninput = () => edited(paintInput);
window.onhashchange = openAddress;
byId('presets').append(...presets.map(preset => html('option', '', preset.name)));
byId('presets').onchange = async event => {
  const preset = presets[event.target.selectedIndex];
  main.ariaBusy = true;
  // A new entry in the history, so that Back returns to what was there.
  history.pushState(null, '', await writeLink(preset));
  open(preset);
};
byId('share').onclick = async () => {
  await remember();
  byId('notice').textContent = await navigator.clipboard.writeText(location.href)
      .then(() => 'Copied.', () => 'The link is in the address bar.');
};
byId('views').onclick = ({target}) => {
  view = target.dataset.view ?? view;
  for (const tab of byId('views').querySelectorAll('button')) tab.ariaPressed = tab.dataset.view === view;
  if (shown) show();
};
byId('results').onpointerover = ({target}) => {
  const range = target.closest('[data-start]')?.dataset;
  paintInput(...range ? [{start: +range.start, end: +range.end, kind: 'pointed'}] : []);
};
byId('results').onpointerleave = () => paintInput();
await openAddress();
