import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "esbuild";

const CLI = "dist/src/cli";
/** What main.ts never asks of each bundle. Users' modules must share the unbundled library. */
const LEFT_OUT = {
  check: /\/cli\/commands\/(?!check\.js|solve\.js)|\/catalogue\/instances\.js$/,
  prove: /\/cli\/commands\/(?!prove\.js)|\/cli\/(page\/|modules\/load\.js)/,
};

/** Each file keeps the URL that it has outside the bundle. */
function load(path, leftOut) {
  const file = relative(CLI, path).replaceAll("\\", "/");
  if (leftOut.test(path.replaceAll("\\", "/"))) return { contents: "" };
  const url = `new URL("${file}", require("node:url").pathToFileURL(__filename))`;
  return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url) };
}

/** After tsc: a file for `check` and `solve`, one for `prove`, and one for the thread that parses. */
export async function buildCommand() {
  const options = { bundle: true, platform: "node", logLevel: "warning" };
  for (const [name, leftOut] of Object.entries(LEFT_OUT)) {
    const setup = ({ onLoad }) => onLoad({ filter: /\.js$/ }, ({ path }) => load(path, leftOut));
    await build({
      ...options,
      entryPoints: [`${CLI}/program.js`],
      outfile: `${CLI}/${name}.cjs`,
      packages: "external",
      plugins: [{ name: "load", setup }],
    });
  }
  const thread = `${CLI}/two-cores/scanner-thread`;
  await build({
    ...options,
    entryPoints: [`${thread}.js`],
    outfile: `${thread}.cjs`,
    packages: "external",
    define: { "import.meta.url": "__url" },
    banner: { js: 'const __url = require("node:url").pathToFileURL(__filename);' },
  });
}
