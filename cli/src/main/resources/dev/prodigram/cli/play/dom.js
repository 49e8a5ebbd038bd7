// Every node of the page is made here. Strings become text nodes, so user text is never markup.

export function html(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

export function svg(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** The text on one line, with invisible characters spelled out, cut to a length. */
export function visible(text, length) {
  const named = {'\n': '\\n', '\r': '\\r', '\t': '\\t'};
  const spelled = [...text.replace(/(?! )[\p{C}\p{Z}]/gu,
      c => named[c] ?? `\\u{${c.codePointAt(0).toString(16).toUpperCase()}}`)];
  return spelled.length > length ? spelled.slice(0, length - 1).join('') + '…' : spelled.join('');
}

/** Ties a node to a range of the input, which is marked while the pointer is on the node. */
export function pointingAt(node, {start, end}) {
  if (start !== undefined) Object.assign(node.dataset, {start, end});
  return node;
}
