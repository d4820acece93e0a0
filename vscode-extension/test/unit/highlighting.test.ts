import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { before, test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import { EXTENSION } from "../../tools/paths";

before(() => loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))));

const registry = new Registry({
  onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
  loadGrammar: async (scope) => {
    const file = path.join(
      EXTENSION,
      "syntaxes",
      `${scope.replace("source.", "")}.tmLanguage.json`,
    );
    return JSON.parse(fs.readFileSync(file, "utf8"));
  },
});

/** Each coloured token as `text:kind`, the kind being the first word of its innermost scope. */
async function colours(language: string, text: string): Promise<string[]> {
  const grammar = await registry.loadGrammar(`source.${language}`);
  assert.ok(grammar);
  let state = INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(
        (token) =>
          `${line.slice(token.startIndex, token.endIndex)}:${token.scopes.at(-1)?.split(".")[0]}`,
      )
      .filter((token) => !/:(source|punctuation)$/.test(token));
  });
}

test("tells the header's parts and the kinds of value apart", async () => {
  assert.deepEqual(
    await colours(
      "graphbase",
      "* GraphBase graph (util_types ZZZZZZZZZZZZZZ,1V,2A)\n* Arcs\nV0,A1,-3",
    ),
    [
      "* GraphBase graph:keyword",
      "util_types:keyword",
      "ZZZZZZZZZZZZZZ:entity",
      "1V:constant",
      "2A:constant",
      "* Arcs:keyword",
      "V0:variable",
      "A1:entity",
      "-3:constant",
    ],
  );
});

test("a missing quote spoils one line", async () => {
  assert.deepEqual(await colours("graphbase", '"a,A0\nV1'), [
    '":string',
    "a,A0:string",
    "V1:variable",
  ]);
});

test("a backslash continues a string, even onto a line with an asterisk", async () => {
  assert.deepEqual(await colours("graphbase", '"a\\\n* Arcs",V1'), [
    '":string',
    "a:string",
    "\\:constant",
    "* Arcs:string",
    '":string',
    "V1:variable",
  ]);
});

test("text after the checksum is a comment", async () => {
  assert.deepEqual(await colours("graphbase", "* Checksum 12\nV1"), [
    "* Checksum:keyword",
    "12:constant",
    "V1:comment",
  ]);
});
