/**
 * The command as one bundle, which starts several times faster than its modules do. The bundle is
 * split into chunks, and a chunk is loaded when it is first needed, from V8's bytecode if possible.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";

const CLI = "dist/src/cli";
/** They load the modules of users, which `start.cts` runs without the bundle. */
const UNBUNDLED = /^modules\/(load|sources)\.js/;
/** What starts from bytecode, with all that it imports. The files that one line matches are loaded together. */
const QUICK = [
  /two-cores\/.*-thread\.js/,
  /cli\/(program|commands\/check)\.js/,
  /heuristics\/policy-observer\.js/,
  /cli\/commands\/solve\.js/,
  /(cli\/commands|engine\/driver)\/prove\.js/,
  /cli\/commands\/analyze\.js|from-trace\.js/,
  /catalogue\/systems\.js/,
  /subjects\/pebbling\.js|pebbling\/entries\/(binary-)?pebble\.js/,
  /subjects\/grid\.js|tseitin\/entries\/solve/,
  /entries\//,
];
/** The entry of CDCL imports these, but a check of a trace does not use them. */
const LATE = {
  systems: resolve("dist/src/catalogue/systems.js"),
  prove: resolve("dist/src/engine/driver/prove.js"),
  "from-trace": resolve("dist/src/systems/resolution/from-trace.js"),
};
/** The other packages are seldom needed, and stay outside. */
const INSIDE = ["commander", "pure-rand", "csv-parse", "csv-stringify"];
/** These are imported at every start, but seldom used. */
const DEFERRED = /^(pako|node:child_process|node:worker_threads|node:tty|deferred:.*)$/;

/** A module that loads the real one when one of its exports is first used. */
async function deferred(name) {
  const late = LATE[basename(name, ".js")];
  const keys = Object.keys(await import(late ? pathToFileURL(late) : name));
  const getters = keys.map((key) => `get ${key}() { return (real ??= need("${name}")).${key}; }`);
  return `let real; module.exports = { ${getters} };`;
}

/** Stands for the list of systems, so that work on a trace loads no other checker. */
const TRACES_FIRST = `export { cdcl } from "../systems/cdcl/entries/system.js";
  export * from "deferred:./systems.js";`;

function load(path) {
  const file = relative(CLI, path).replaceAll("\\", "/");
  if (UNBUNDLED.test(file)) return "";
  return (
    readFileSync(path, "utf8")
      // A pool in the bundle has its workers in the bundle.
      .replace(/URL\("(worker|thread)\.js"/, `URL("../${dirname(file)}-$1.cjs"`)
      // The builds for browsers bring a slow Buffer of their own.
      .replace("/browser/esm/sync", "/sync")
      // Each file keeps the URL that it has outside the bundle.
      .replaceAll("import.meta.url", `urlOf("${file}")`)
  );
}

function setup({ onLoad, onResolve }) {
  onResolve({ filter: /catalogue\/systems\.js$/ }, ({ kind }) =>
    kind === "entry-point" ? null : { path: "systems", namespace: "systems" },
  );
  onResolve({ filter: /\/(prove|from-trace)\.js$/ }, ({ path, importer }) =>
    /cdcl.entries/.test(importer) ? { path: `./${basename(path)}`, namespace: "deferred" } : null,
  );
  onResolve({ filter: /^[\w@]/ }, ({ path, kind }) => {
    if (DEFERRED.test(path)) return { path: path.replace("deferred:", ""), namespace: "deferred" };
    const isInside = kind === "entry-point" || INSIDE.includes(path.split("/")[0]);
    return isInside ? null : { external: true };
  });
  onLoad({ filter: /./, namespace: "systems" }, () => ({
    contents: TRACES_FIRST,
    resolveDir: dirname(LATE.systems),
  }));
  onLoad({ filter: /./, namespace: "deferred" }, async ({ path }) => ({
    contents: await deferred(path),
  }));
  onLoad({ filter: /\.js$/ }, ({ path }) => ({ contents: load(path) }));
}

const nameOf = (path) => `./${basename(path)}`;

/** A chunk as a function. esbuild would turn each use of an import into a call. */
function asFunction(chunk) {
  const pairs = (list, form) => list.replaceAll(/([\w$]+) as ([\w$]+)/g, form);
  const escaped = (symbol) => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const body = chunk
    // Patterns keep their symbols, but the chunks are read as one byte for each character.
    .replaceAll(/[\x80-\uffff]/g, escaped)
    .replaceAll(
      /\bimport ([\w$]+)(?:,\{([\w$, ]*)\}| )from/g,
      (_, name, others = "") => `import{default as ${name},${others}}from`,
    )
    .replaceAll(/\bimport\*as ([\w$]+) from("[^"]+");/g, "const $1=need($2);")
    .replaceAll(/\bimport(?:\{([\w$, ]*)\}from)?("[^"]+");/g, (_, list = "", from) => {
      return `const{${pairs(list, "$1:$2")}}=need(${from});`;
    })
    .replaceAll(/\bimport\(("[^"]+")\)/g, "Promise.resolve($1).then(need)")
    .replace(/export\{([\w$, ]*)\};\n/, (_, list) => `return{${pairs(list, "$2:$1")}};`);
  return `function(need,require,urlOf){"use strict";${body}}`;
}

/** Of all its functions, and not only of those that run when it is loaded. */
function bytecodeOf(source) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename: "pebbletrace" });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

/**
 * The chunks of each script. Each script takes time to load, so chunks share one if the same lines
 * of `QUICK` need them. All commands need most of the first two lines, so each is one script.
 * The entries of the last line are needed one at a time, so their chunks stay apart.
 */
function scriptsOf({ outputs }) {
  const paths = Object.keys(outputs);
  const needed = QUICK.map((files) => {
    const reached = new Set(paths.filter((path) => files.test(outputs[path].entryPoint ?? "")));
    for (const path of reached) {
      for (const each of outputs[path].imports) {
        if (each.kind === "import-statement" && !each.external) reached.add(each.path);
      }
    }
    return reached;
  });
  const scripts = new Map();
  for (const path of paths) {
    const lines = [...needed.keys()].filter((line) => needed[line].has(path));
    const isApart = lines.length === 0 || lines[0] === QUICK.length - 1;
    const key = isApart ? path : String(lines[0] < 2 ? lines[0] : lines);
    if (!scripts.has(key)) scripts.set(key, { names: [], isQuick: lines.length > 0 });
    scripts.get(key).names.push(nameOf(path));
  }
  return [...scripts.values()];
}

/** The script of the bundle. It exports the function that loads a chunk, or any other module. */
function loader({ builtBy, scriptOf, places }, thisNode) {
  const { openSync, readSync } = require("node:fs");
  const { Script } = require("node:vm");
  const file = openSync(`${__dirname}/bundle.scripts`);
  const urlOf = (path) => new URL(path, require("node:url").pathToFileURL(__filename));
  const [scripts, loaded] = [[], {}];

  // V8 trusts bytecode: it would run it beside an edited source, and abort if it is damaged. So a
  // script with bytecode is stored twice. To compare the copies is quicker than to load a checksum.
  function isRepeated(bytes, position) {
    const piece = Buffer.allocUnsafe(1 << 16);
    for (let at = 0; at < bytes.length; at += piece.length) {
      const length = Math.min(piece.length, bytes.length - at);
      readSync(file, piece, 0, length, position + at);
      if (piece.compare(bytes, at, at + length, 0, length) !== 0) return false;
    }
    return true;
  }

  function open([position, length, sourceLength]) {
    const bytes = Buffer.allocUnsafe(length);
    readSync(file, bytes, 0, length, position);
    const isSound =
      length > sourceLength && builtBy === thisNode() && isRepeated(bytes, position + length);
    const cachedData = isSound ? bytes.subarray(sourceLength) : undefined;
    const source = bytes.toString("latin1", 0, sourceLength);
    return new Script(source, { filename: "pebbletrace", cachedData }).runInThisContext();
  }

  return function need(name) {
    const script = scriptOf[name];
    if (script === undefined) return require(name);
    scripts[script] ??= open(places[script]);
    loaded[name] ??= scripts[script][name](need, require, urlOf) ?? {};
    return loaded[name];
  };
}

/** Bytecode is of use only to the Node that made it. Any other compiles the source. */
function thisNode() {
  return `${process.version} ${process.platform} ${process.arch}`;
}

function writeBundle({ outputFiles, metafile }) {
  const functions = new Map(outputFiles.map(({ path, text }) => [nameOf(path), asFunction(text)]));
  const index = { builtBy: thisNode(), scriptOf: {}, places: [] };
  let position = 0;
  const scripts = scriptsOf(metafile).map(({ names, isQuick }, script) => {
    for (const name of names) index.scriptOf[name] = script;
    const source = `({${names.map((name) => `"${name}":${functions.get(name)}`).join(",\n")}})`;
    // The build fails here if a form of import was missed.
    const [text, bytecode] = [Buffer.from(source), bytecodeOf(source)];
    const bytes = isQuick ? Buffer.concat([text, bytecode, text, bytecode]) : text;
    index.places.push([position, isQuick ? bytes.length / 2 : bytes.length, text.length]);
    position += bytes.length;
    return bytes;
  });
  writeFileSync(`${CLI}/bundle.scripts`, Buffer.concat(scripts));
  const need = `(${loader})(JSON.parse('${JSON.stringify(index)}'), ${thisNode})`;
  writeFileSync(`${CLI}/bundle.cjs`, `module.exports = ${need};\n`);
  // To find and read one more file would take a millisecond.
  const start = readFileSync(`${CLI}/start.cjs`, "utf8");
  writeFileSync(
    `${CLI}/start.cjs`,
    start.replace('require("./bundle.cjs")', () => need),
  );
}

/** After tsc. */
export async function buildCommand() {
  const licences = INSIDE.map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`)}`,
  );
  writeFileSync(`${CLI}/bundled-licences.txt`, licences.join("\n\n"));

  const threads = {
    "sweep-worker": `${CLI}/sweep/worker.js`,
    "claims-thread": `${CLI}/claims/thread.js`,
  };
  for (const file of readdirSync(`${CLI}/two-cores`)) {
    if (file.endsWith("-thread.js")) threads[basename(file, ".js")] = `${CLI}/two-cores/${file}`;
  }
  for (const name of Object.keys(threads)) {
    const line = `module.exports = require("./bundle.cjs")("./${name}.js").default;\n`;
    writeFileSync(`${CLI}/${name}.cjs`, line);
  }
  writeBundle(
    await build({
      entryPoints: { program: `${CLI}/program.js`, ...LATE, ...threads },
      outdir: CLI,
      write: false,
      metafile: true,
      bundle: true,
      splitting: true,
      format: "esm",
      minify: true,
      platform: "node",
      logLevel: "warning",
      plugins: [{ name: "load", setup }],
    }),
  );
}
