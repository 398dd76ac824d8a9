import "./app.ts";

import { styleSheet } from "../components/style-sheet.ts";
import styles from "../styles/page.css?inline";

document.adoptedStyleSheets = [styleSheet(styles)];
document.body.replaceChildren(document.createElement("escalera-app"));
