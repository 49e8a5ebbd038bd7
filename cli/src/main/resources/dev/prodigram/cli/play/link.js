// The link format, which docs/playground.md specifies. Links are kept for years, so a change takes
// a new version, and every old version is still read.

const VERSION = '1';
const MAX_BYTES = 512 * 1024;

export async function writeLink({grammar, input}) {
  return `#v=${VERSION}&grammar=${await pack(grammar)}&input=${await pack(input)}`;
}

/** The grammar and input of a link's fragment. Throws an Error that is worded for the user. */
export async function readLink(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get('v');
  if (version !== VERSION && /^[0-9]{1,9}$/.test(version)) {
    throw new Error(`This link has version ${version}, which needs another release of Prodigram.`);
  }
  try {
    if (version !== VERSION) throw new SyntaxError();
    return {grammar: await unpack(fields.get('grammar')), input: await unpack(fields.get('input'))};
  } catch (failure) {
    throw failure instanceof RangeError ? failure : new Error('This link is damaged or cut short.');
  }
}

async function pack(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))
      .replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(field) {
  const binary = atob(field.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, c => c.charCodeAt(0))]).stream()
      .pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  let size = 0;
  for (let chunk; !(chunk = await reader.read()).done; chunks.push(chunk.value)) {
    size += chunk.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new RangeError(`This link holds a text of more than ${MAX_BYTES / 1024} KiB.`);
    }
  }
  return new Blob(chunks).text();
}
