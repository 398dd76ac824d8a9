import { DOCUMENT_STYLES } from "../render/styles.ts";
import lesson from "../styles/lesson.css?inline";
import pictures from "../styles/pictures.css?inline";

/** Constructed sheets need no `style-src` in a Content-Security-Policy. */
export function styleSheet(extra: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(DOCUMENT_STYLES + lesson + pictures + extra);
  return sheet;
}
