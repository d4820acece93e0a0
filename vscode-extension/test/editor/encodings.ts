import assert from "node:assert/strict";
import fs from "node:fs";
import { checked, HOUSE, sealed } from "./graphs";
import { scenario } from "./session";

scenario("a Latin-1 file keeps its bytes, and gets the checksum of those", async (code) => {
  await code.open("latin.gb", sealed(Buffer.from(HOUSE.replace("roof", "faîte"), "latin1")));
  await code.editor().getByText("faîte").first().waitFor();
  await code.status("ISO 8859-1").waitFor();
  await code.problems(0, 1);

  await code.overtype(5, 2, 4, "côté");
  await code.problems(1, 2);
  await code.goTo(22, 13);
  await code.quickFix(/checksum/i);
  await code.problems(0, 2);
  await code.saved("latin.gb");
  const bytes = fs.readFileSync(code.pathOf("latin.gb"));
  assert.match(bytes.toString("latin1"), /"faîte".*\n"côté"/);
  assert.deepEqual(checked(bytes), ["character", "character"]);

  // VS Code keeps a file that an extension has reopened, and its warnings, for some minutes.
  fs.writeFileSync(code.pathOf("latin.gb"), HOUSE);
  await code.problems(0, 0);
});

scenario("a quick fix turns CRLF into LF", async (code) => {
  await code.open("crlf.gb", HOUSE.replaceAll("\n", "\r\n"));
  await code.problems(0, 1);
  await code.quickFix(/LF/);
  await code.problems(0, 0);
  assert.equal(await code.saved("crlf.gb"), HOUSE);
});

scenario("a lone CRLF, which VS Code hides, is reported and mended", async (code) => {
  await code.open("mixed.gb", HOUSE.replace("\n", "\r\n"));
  await code.problems(0, 1);
  await code.quickFix(/LF/);
  await code.problems(0, 0);
  assert.equal(fs.readFileSync(code.pathOf("mixed.gb"), "latin1"), HOUSE);
});

for (const encoding of ["utf8", "utf16le"] as const) {
  scenario(`a quick fix turns ${encoding} with a byte-order mark into plain text`, async (code) => {
    const name = `${encoding}.gb`;
    await code.open(name, Buffer.from(`\ufeff${HOUSE}`, encoding));
    await code.problems(0, 1);
    await code.quickFix(/plain text/);
    await code.problems(0, 0);
    assert.equal(fs.readFileSync(code.pathOf(name), "latin1"), HOUSE);

    await code.overtype(23, 1, 0, "note");
    assert.equal(await code.saved(name), `${HOUSE}note`);
  });
}
