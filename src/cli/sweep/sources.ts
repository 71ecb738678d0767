/** The digests of this machine's files and modules. */

import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { memoized } from "../../collections/memoized.js";
import { DIGEST_LENGTH } from "../../sweep/inputs.js";
import { type Method, methodOf, UNKNOWN } from "../../sweep/methods.js";
import { chunksOf } from "../files/files.js";
import { isModule, methodNamed } from "../modules/constructions.js";

/** Code that reaches files, programs or the environment by itself has inputs that no one sees. */
const REACHES_OUT = /["'](?:node:)?(?:fs|fs\/promises|child_process|process)["']|\bprocess\.env\b/;
/** An import whose argument is more than a plain string may load any file. */
const COMPUTED_IMPORT = /\b(?:import|require)\s*\((?!\s*(["'`])[^"'`$]*\1\s*[,)])/;

/** A thread loads a module once, so its digest is that of the code that runs. */
export const methodAt = memoized(async (name: string): Promise<Method> => {
  const method = await methodOf(await methodNamed(name));
  if (!isModule(name)) return method;
  const { sourcesOf } = await import("../modules/sources.js");
  const sources = sourcesOf(name).map((path) => readFileSync(path));
  if (sources.map(String).some((text) => REACHES_OUT.test(text) || COMPUTED_IMPORT.test(text))) {
    return { ...method, digest: UNKNOWN };
  }
  // By contents alone, so that the rows still stand when the folder is moved.
  return { ...method, digest: hashOf(sources.map((source) => hashOf([source]))) };
});

/** `undefined` for what is no regular file. */
export function digestOf(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? hashOf(chunksOf(path)) : undefined;
  } catch {
    return undefined;
  }
}

function hashOf(chunks: Iterable<Uint8Array | string>): string {
  const hash = createHash("sha256");
  for (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex").slice(0, DIGEST_LENGTH);
}
