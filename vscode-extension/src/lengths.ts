/** Why a text is not a length, if it is not. The file holds a C `long` of 64 bits. */
export function lengthTrouble(text: string): string | undefined {
  if (!/^\s*-?\d+\s*$/.test(text)) return "A length is a whole number.";
  return BigInt.asIntN(64, BigInt(text)) === BigInt(text)
    ? undefined
    : "That is too large for a length.";
}
