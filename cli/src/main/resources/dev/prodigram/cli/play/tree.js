// Draws a tree from its rows, which come parents first and know their depths.
import {pointingAt, svg, visible} from './dom.js';

const CHARACTER = 7.8;
const CAPTION_CHARACTER = 6;
const HEIGHT = 24;
const GAP = 10;

/** Each subtree gets a column as wide as its children need, and its root goes over their middle. */
function layOut(rows, step) {
  const path = [];
  const nodes = rows.map(row => {
    const label = visible(row.name, 22);
    const width = label.length * CHARACTER + 16;
    const parent = path[row.depth - 1];
    const node = {row, label, width, parent, children: [], y: row.depth * step + HEIGHT / 2 + 2};
    parent?.children.push(node);
    return path[row.depth] = node;
  });
  const lastFirst = [...nodes].reverse();
  for (const node of lastFirst) {
    node.inner = node.children.reduce((sum, child) => sum + child.column, 0);
    const caption = (node.row.component ?? '').length * CAPTION_CHARACTER;
    node.column = Math.max(node.inner, node.width + GAP, caption + GAP);
  }
  nodes[0].left = 0;
  for (const node of nodes) {
    let left = node.left + (node.column - node.inner) / 2;
    for (const child of node.children) {
      child.left = left;
      left += child.column;
    }
  }
  for (const node of lastFirst) {
    const middle = node.children.length ? (node.children[0].x + node.children.at(-1).x) / 2 : node.left + node.column / 2;
    const half = (node.width + GAP) / 2;
    node.x = Math.min(Math.max(middle, node.left + half), node.left + node.column - half);
  }
  return nodes;
}

export function drawTree(rows) {
  const nodes = layOut(rows, rows.some(row => row.component) ? 60 : 46);
  const width = nodes[0].column;
  const height = Math.max(...nodes.map(node => node.y)) + HEIGHT / 2 + 2;
  const edges = nodes.filter(node => node.parent).map(({x, y, row, parent}) => {
    const top = parent.y + HEIGHT / 2;
    const bottom = y - HEIGHT / 2 - (row.component ? 14 : 0);
    return `M${parent.x} ${top}C${parent.x} ${bottom} ${x} ${top} ${x} ${bottom}`;
  });
  return svg('svg', {class: 'tree', width, height}, svg('path', {d: edges.join('')}), ...nodes.map(drawNode));
}

function drawNode({row, label, width, x, y}) {
  const kind = `${row.isToken ? 'token' : 'node'}${row.differs === false ? ' shared' : ''}`;
  return pointingAt(svg('g', {class: kind},
      svg('text', {class: 'component', x, y: y - HEIGHT / 2 - 4}, row.component ?? ''),
      svg('rect', {x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT, rx: row.isToken ? HEIGHT / 2 : 5}),
      svg('text', {class: 'name', x, y: y + 4}, label)), row);
}
