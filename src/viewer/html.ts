import { themeVariables } from "../figures/scene/palette.js";
import { CONTENTS_ID, type Contents, madeBy } from "./contents.js";

/** The browser itself keeps the page from asking the network for anything. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:";

/** Runs a script that is given as gzip in base64, which halves the size of a page. */
const UNPACK = `async (packed) => {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  document.body.appendChild(document.createElement("script")).text = await new Response(stream).text();
}`;

/** One file that works offline, from the packed script and the style sheet. */
export function htmlOf(contents: Contents, script: string, style: string): string {
  // Escaped, no text from a user's file can end the element that holds it.
  const json = JSON.stringify(contents).replaceAll("<", "\\u003c");
  const generator = madeBy(contents.command, contents.version).replace(
    /[&"<]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="${generator}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>pebbletrace</title>
<style>
:root{${themeVariables("light")}}
@media (prefers-color-scheme:dark){:root{${themeVariables("dark")}}}
${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="${CONTENTS_ID}">${json}</script>
<script>(${UNPACK})("${script}")</script>
</body>
</html>
`;
}
