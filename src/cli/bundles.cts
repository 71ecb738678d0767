/** One compiled file loads faster than a hundred. `scripts/build-command.js` makes the bundles. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Program = typeof import("./program.js", { with: { "resolution-mode": "import" }});

const pathOf = (file: string): string => join(__dirname, file);

/** The bundle that has all that a command line needs, if there is one. */
export function bundleFor([command, ...rest]: readonly string[]): string | undefined {
  const has = (pattern: RegExp): boolean => rest.some((word) => pattern.test(word));
  if (command === "prove") return has(/^--view$|\.[cm]?[jt]s$/) ? undefined : command;
  if (has(/:/)) return undefined;
  if (command === "check" || command === "solve") return "check";
  return command === "analyze" ? command : undefined;
}

/** Bytecode is safe only in the Node that made it. */
export function cacheOf(bundle: string): string {
  const { platform, arch, version, versions } = process;
  return pathOf(`${bundle}-${platform}-${arch}-${version}-${versions.v8}.cache`);
}

export function scriptOf(bundle: string): Script {
  const filename = pathOf(`${bundle}.cjs`);
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(cacheOf(bundle));
  } catch {
    // Another Node built the package.
  }
  return new Script(readFileSync(filename, "latin1"), { filename, cachedData });
}

export function loadBundle(bundle: string): Program {
  const module = { exports: {} as Program };
  scriptOf(bundle).runInThisContext()(module, require, pathOf(`${bundle}.cjs`));
  return module.exports;
}
