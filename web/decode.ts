/** The text of a file, in whichever encoding it was saved. */

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as control characters. */
const WINDOWS_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, the zero bytes of its ASCII characters give it away.
  const zeros = (parity: number) =>
    bytes.subarray(0, 4096).filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (bytes.length % 2 === 1 || 8 * Math.max(zeros(0), zeros(1)) < Math.min(bytes.length, 4096)) return undefined;
  return zeros(1) >= zeros(0) ? "utf-16le" : "utf-16be";
}

export function decodeFile(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}
