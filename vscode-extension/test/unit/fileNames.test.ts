import assert from "node:assert/strict";
import { test } from "node:test";
import { stemOfCall, stemOfFile } from "../../src/fileNames";

test("a call gives a short name that any file system takes", () => {
  assert.equal(stemOfCall("petersen()"), "petersen");
  assert.equal(stemOfCall(" board(8, 8, piece = 5)"), "board-8-8-5");
  assert.equal(stemOfCall('lines(words("../a:b"))'), "lines-words-a-b");
  assert.equal(stemOfCall(`board(${"123456789,".repeat(9)}1)`), `board${"-123456789".repeat(4)}`);
});

test("a file's name loses its extension", () => {
  assert.equal(stemOfFile("towns.2020.csv.gz"), "towns.2020");
  assert.equal(stemOfFile(".edges"), ".edges");
});
