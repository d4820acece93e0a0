/** Names to propose for a graph that has no file yet, without their extension. */

const MAX_LENGTH = 48;

/** `board(8, 8, piece=5)` gives "board-8-8-5". */
export function stemOfCall(call: string): string {
  const words = call.replace(/\w+\s*=/g, "").match(/\w+/g) ?? [];
  return words.reduce((stem, word, index) => {
    const longer = words.slice(0, index + 1).join("-");
    return index === 0 ? word : longer.length <= MAX_LENGTH ? longer : stem;
  }, "graph");
}

/** Both `towns.csv` and `towns.csv.gz` give "towns". */
export function stemOfFile(name: string): string {
  return name.replace(/\.gz$/i, "").replace(/(?<=.)\.[^.]*$/, "");
}
