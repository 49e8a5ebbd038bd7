// node colour.js GRAMMAR.json TEXT: prints each piece that vscode-textmate colours, with its scope.
const fs = require('fs');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

async function main(grammarFile, textFile) {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => null,
  });
  const grammar = await registry.addGrammar(JSON.parse(fs.readFileSync(grammarFile, 'utf8')));
  let stack = textmate.INITIAL;
  for (const line of fs.readFileSync(textFile, 'utf8').split('\n')) {
    const result = grammar.tokenizeLine(line, stack);
    stack = result.ruleStack;
    for (const token of result.tokens.filter(it => it.scopes.length > 1)) {
      console.log(token.scopes.at(-1) + ' ' + line.slice(token.startIndex, token.endIndex));
    }
  }
}

main(...process.argv.slice(2));
