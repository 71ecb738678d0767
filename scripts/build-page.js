import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const bundled = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text;

/** After tsc: what goes into a page, as a module of strings, so that the library reads no file. */
export function buildPage() {
  const [script, STYLE] = ["dist/src/viewer/main.js", "src/viewer/style.css"].map(bundled);
  const SCRIPT = gzipSync(script, { level: 9 }).toString("base64");
  const VERSION = JSON.parse(readFileSync("package.json", "utf8")).version;
  const lines = Object.entries({ SCRIPT, STYLE, VERSION }).map(
    ([key, text]) => `export const ${key} = ${JSON.stringify(text)};\n`,
  );
  mkdirSync("dist/src/viewer/built");
  writeFileSync("dist/src/viewer/built/page.js", lines.join(""));
}
