import { DOCUMENT_STYLES } from "../render/styles.ts";
import answer from "../styles/answer.css?inline";
import buttons from "../styles/buttons.css?inline";
import dialogs from "../styles/dialogs.css?inline";
import editor from "../styles/editor.css?inline";
import lesson from "../styles/lesson.css?inline";
import parameters from "../styles/parameters.css?inline";
import pictures from "../styles/pictures.css?inline";
import practice from "../styles/practice.css?inline";
import print from "../styles/print.css?inline";
import slides from "../styles/slides.css?inline";
import status from "../styles/status.css?inline";
import stepper from "../styles/stepper.css?inline";

/** Of two rules that are equally specific, the later one wins. */
const PARTS = [
  lesson,
  answer,
  stepper,
  buttons,
  status,
  practice,
  editor,
  print,
  dialogs,
  pictures,
  parameters,
  slides,
];

/** Constructed sheets need no `style-src` in a Content-Security-Policy. */
export function styleSheet(extra: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(DOCUMENT_STYLES + PARTS.join("") + extra);
  return sheet;
}
