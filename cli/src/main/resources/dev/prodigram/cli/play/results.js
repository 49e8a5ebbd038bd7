// Turns the server's answer into the page's result panel.
import {html, pointingAt, visible} from './dom.js';
import {drawTree} from './tree.js';

const MAX_DRAWN = 150;
const MAX_INDENT = 40;

/** The panel's children. `view` is drawing, outline or tokens, and `editors` has grammar and input. */
export function results({faults, notes, parse}, view, text, editors) {
  const parts = [
    ...faults.map(fault => grammarFault(fault, editors.grammar)),
    ...parse.errors.map(error => inputError(error, editors.input)),
  ];
  if (view === 'tokens') {
    if (parse.tokens.length) parts.push(tokens(parse.tokens, text));
  } else if (parse.tree.length) {
    const isDrawn = view === 'drawing' && parse.tree.length <= MAX_DRAWN;
    if (view === 'drawing' && !isDrawn) parts.push(note('This tree is too large to draw, so here is its outline.'));
    parts.push(isDrawn ? html('div', 'drawing', drawTree(parse.tree)) : outline(parse.tree));
  }
  if (parse.isCut) parts.push(note('Only the first part of a result this long is shown.'));
  return [...parts, ...notes.map(note)];
}

function note(text) {
  return html('p', 'note', text);
}

function card(kind, place, headline, go) {
  const button = html('button', 'place', place);
  button.onclick = go;
  return html('article', kind, html('h3', '', button, headline));
}

function grammarFault({line, isError, message, figures}, editor) {
  const [headline, ...rest] = message.split('\n');
  const article = card(isError ? 'error' : 'warning', `line ${line}`, headline, () => editor.goTo(line));
  if (figures.length) {
    article.append(html('div', 'figures', ...figures.map((figure, index) => html('figure', '',
        html('figcaption', '', `${index + 1}`),
        drawTree(figure.nodes.slice(0, MAX_DRAWN))))));
  }
  if (rest.length) article.append(html('pre', '', rest.map(it => it.replace(/^ {2}/, '')).join('\n')));
  return article;
}

function inputError({line, column, reason}, editor) {
  return card('error', `${line}:${column}`, reason, () => editor.goTo(line, column));
}

function outline(rows) {
  return html('div', 'outline', ...rows.map(row => {
    const line = html('div', '',
        row.depth > MAX_INDENT ? `[${row.depth}] ` : '',
        html('span', 'component', row.component ? `${row.component}: ` : ''),
        row.isToken ? html('span', 'string', `"${visible(row.name, 80)}"`) : html('b', '', row.name));
    line.style.paddingLeft = `${Math.min(row.depth, MAX_INDENT) * 2}ch`;
    return pointingAt(line, row);
  }));
}

function tokens(words, text) {
  return html('div', 'tokens', ...words.filter(word => word.name !== 'skip' || !word.isSkipped).map(word =>
      pointingAt(html('div', word.isSkipped ? 'skipped' : '',
          html('code', '', visible(text.slice(word.start, word.end), 40)),
          html('small', '', visible(word.name, 24))), word)));
}
