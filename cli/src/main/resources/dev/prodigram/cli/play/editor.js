// A transparent text area lies over a coloured copy of its text.
import {html} from './dom.js';

const JAVA = new RegExp([
  /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$))/,
  /(?<string>"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])')/,
  /(?<annotation>@\w+)/,
  /(?<keyword>\b(?:package|import|public|private|static|final|sealed|permits|class|interface|record|enum|extends|implements|return|new|if|else|for|throw)\b)/,
].map(part => part.source).join('|'), 'g');

/** Marks for the comments, strings, annotations and keywords of Java source. */
export function javaMarks(text) {
  return [...text.matchAll(JAVA)].map(match => ({
    start: match.index,
    end: match.index + match[0].length,
    kind: Object.keys(match.groups).find(name => match.groups[name] !== undefined),
  }));
}

export class Editor {
  constructor(area) {
    this.area = area;
    this.copy = area.previousElementSibling;
  }

  get text() {
    return this.area.value;
  }

  set text(value) {
    this.area.value = value;
    this.area.closest('.editor').scrollTop = 0;
  }

  /**
   * Redraws the copy. A mark is {start, end, kind}, and a later one covers an earlier one. A mark
   * with nothing to cover, as at the end of the input, is drawn as a bar.
   */
  paint(marks, lineKinds = new Map()) {
    const text = this.text;
    const kinds = new Array(text.length + 1).fill('');
    for (const {start, end, kind} of marks) kinds.fill(kind, start, kind === 'wrong' ? Math.max(end, start + 1) : end);
    const lines = document.createDocumentFragment();
    let offset = 0;
    text.split('\n').forEach((line, index) => {
      const row = html('div', lineKinds.get(index + 1));
      const end = offset + line.length;
      for (let from = offset, to = from; from < end; from = to) {
        while (to < end && kinds[to] === kinds[from]) to++;
        row.append(kinds[from] ? html('span', kinds[from], text.slice(from, to)) : text.slice(from, to));
      }
      if (kinds[end] === 'wrong') row.append(html('span', 'wrong bar'));
      lines.append(row);
      offset = end + 1;
    });
    this.copy.replaceChildren(lines);
  }

  /** Scrolls the first line that begins with this text to the top, if it is far down. */
  reveal(start) {
    const row = [...this.copy.children].findIndex(it => it.textContent.startsWith(start));
    if (row > 10) this.area.closest('.editor').scrollTop = this.copy.children[row - 1].offsetTop;
  }

  /** Makes Enter keep the line's indentation, as one step that can be undone. */
  keepIndentation() {
    this.area.addEventListener('beforeinput', event => {
      const before = this.text.slice(0, this.area.selectionStart);
      const indentation = before.slice(before.lastIndexOf('\n') + 1).match(/^[ \t]*/)[0];
      if (event.inputType === 'insertLineBreak' && indentation) {
        event.preventDefault();
        document.execCommand('insertText', false, `\n${indentation}`);
      }
    });
  }

  goTo(line, column = 1) {
    const lines = this.text.split('\n');
    const before = [...lines.slice(0, line - 1), [...lines[line - 1] ?? ''].slice(0, column - 1).join('')];
    const offset = before.join('\n').length;
    this.area.focus({preventScroll: true});
    this.area.setSelectionRange(offset, offset);
    this.copy.children[line - 1]?.scrollIntoView({block: 'center'});
  }
}
