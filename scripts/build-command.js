import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";

const CLI = "dist/src/cli";
/** What is never asked of each bundle. Users' modules must share the unbundled library. */
const LEFT_OUT = {
  check: /\/cli\/commands\/(?!check\.js|solve\.js)|\/catalogue\/instances\.js$/,
  analyze: /\/cli\/commands\/(?!analyze\.js)|\/catalogue\/instances\.js$/,
  prove: /\/cli\/commands\/(?!prove\.js)|\/cli\/(page\/|modules\/load\.js)/,
};
/** Every start needs these packages. The others stay outside, to be loaded if they are needed. */
const INSIDE = ["commander", "pako", "pure-rand"];

/** Each file keeps the URL that it has outside the bundle. */
function load(path, leftOut) {
  const file = relative(CLI, path).replaceAll("\\", "/");
  if (leftOut?.test(path.replaceAll("\\", "/"))) return { contents: "" };
  const url = `new URL("${file}", require("node:url").pathToFileURL(__filename))`;
  return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url) };
}

async function bundle(entry, leftOut) {
  function setup({ onLoad, onResolve }) {
    // Commander would load it at once, for subcommands that are programs. We have none.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : null,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
    onResolve({ filter: /^[\w@]/ }, ({ path }) =>
      INSIDE.includes(path.split("/")[0]) ? null : { external: true },
    );
    onLoad({ filter: /\.js$/ }, ({ path }) => load(path, leftOut));
  }
  const { outputFiles } = await build({
    entryPoints: [`./${CLI}/${entry}.js`],
    write: false,
    bundle: true,
    platform: "node",
    logLevel: "warning",
    supported: { "dynamic-import": false },
    plugins: [{ name: "load", setup }],
  });
  // Patterns and comments keep their symbols, and one would double the size of the whole string.
  const escaped = (symbol) => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return outputFiles[0].text.replaceAll(/[\x80-\uffff]/g, escaped);
}

/** After tsc: a file for each command that should start fast, with V8's bytecode for all of it. */
export async function buildCommand() {
  const { cacheOf, scriptOf } = await import(`../${CLI}/bundles.cjs`);
  const licences = INSIDE.map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`)}`,
  );
  writeFileSync(`${CLI}/bundled-licences.txt`, licences.join("\n\n"));
  writeFileSync(`${CLI}/scanner-thread.cjs`, await bundle("two-cores/scanner-thread"));
  for (const [name, leftOut] of Object.entries(LEFT_OUT)) {
    const code = await bundle("program", leftOut);
    writeFileSync(`${CLI}/${name}.cjs`, `(function (module, require, __filename) {${code}})`);
    setFlagsFromString("--no-lazy");
    const script = scriptOf(name);
    setFlagsFromString("--lazy");
    writeFileSync(cacheOf(name), script.createCachedData());
  }
}
