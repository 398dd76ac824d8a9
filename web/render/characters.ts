/** The characters that nearly every formula is made of. Any other makes the browser download its whole font. */

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** KaTeX also props its boxes with the last two. */
const SPACES = " \u00a0\u200b";

/** The stroke of ≠, which KaTeX keeps among the private code points. */
const NEGATION = "\ue020";

export const USUAL_CHARACTERS: Record<string, string> = {
  "KaTeX_Main-Regular": `${ASCII}${SPACES}${NEGATION}±×…′←→↔∈−≈≡⋅⋯⟨⟩`,
  "KaTeX_Math-Italic": `${ASCII}${SPACES}λμ`,
  "KaTeX_AMS-Regular": `${SPACES}CFQR`,
};

/** As CSS's `unicode-range`: these characters, and all the others. */
export function unicodeRanges(characters: string): { inside: string; outside: string } {
  const points = [...new Set(characters)].map((character) => character.codePointAt(0) ?? 0).sort((a, b) => a - b);
  const range = (first: number, last: number) => (first > last ? [] : `U+${first.toString(16)}-${last.toString(16)}`);
  return {
    inside: points.map((point) => range(point, point)).join(),
    outside: [-1, ...points].flatMap((point, index) => range(point + 1, (points[index] ?? 0x110000) - 1)).join(),
  };
}
