/** Loads a user's JavaScript or TypeScript. It is code, and runs with the user's rights. */
import { realpathSync } from "node:fs";
import hooks from "node:module";
import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti, type Jiti } from "jiti";
import { InputError } from "../../cdcl-model/errors.js";
import { textOf } from "../../io/input.js";
import { readFile } from "../files/files.js";
import { resolve } from "./own-packages.js";

const OWN_CODE = fileURLToPath(new URL("../../../", import.meta.url));

let loader: Promise<Jiti> | undefined;
let forgetfulLoader: Promise<Jiti> | undefined;

/** The module's exports. It may import pebbletrace and fast-check without installing them. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  // Node would replace bytes that are not UTF-8 in silence.
  readFile(file, textOf);
  loader ??= createLoader();
  try {
    return await (await loader).import(realpathSync(file));
  } catch (error) {
    throw located(error, file, "cannot load the module: ");
  }
}

/**
 * The module's exports, from a new evaluation of it and of all that it imports, so that no state is
 * left from an earlier one. Node's own loader cannot do that.
 */
export async function loadModuleAfresh(file: string): Promise<Record<string, unknown>> {
  forgetfulLoader ??= createForgetfulLoader();
  const load = await forgetfulLoader;
  try {
    return load(realpathSync(file));
  } catch (error) {
    throw located(error, file, "--all-orders cannot load the module again: ");
  }
}

async function createForgetfulLoader(): Promise<Jiti> {
  loader ??= createLoader();
  const jiti = await loader;
  const translated = new Map<string, { code: string }>();
  return createJiti(import.meta.url, {
    ...jiti.options,
    moduleCache: false,
    transform(file) {
      const key = `${file.filename}\n${file.source}`;
      const result = translated.get(key) ?? { code: jiti.transform(file) };
      translated.set(key, result);
      return result;
    },
  });
}

async function createLoader(): Promise<Jiti> {
  // These come first, as a hook slows every later import.
  const virtualModules = {
    pebbletrace: await import("../../index.js"),
    "fast-check": await import("fast-check"),
  };
  // jiti leaves plain ES modules to Node, which needs the packages lent in its own way.
  // Node 20 has only the older way, which Node 26 deprecates.
  if ("registerHooks" in hooks) (hooks.registerHooks as (hooks: object) => void)({ resolve });
  else hooks.register("./own-packages.js", import.meta.url);
  return createJiti(import.meta.url, { virtualModules, fsCache: false, interopDefault: false });
}

/** The error as one of input, at the innermost line of the user's own code that led to it. */
export function located(error: unknown, file: string, prefix = ""): InputError {
  const { name, message = String(error), stack = "" } = Object(error) as Partial<Error>;
  const place = [
    ...`${message}\n${stack}`.matchAll(/(?:^\s*|\(|at )((?:file:|\/|\w:\\).*?):(\d+):\d+/gm),
  ]
    .map(([, path, line]) => ({
      path: path.startsWith("file:") ? fileURLToPath(path) : path,
      line: Number(line),
    }))
    .find(({ path }) => isUsers(path, file));
  if (error instanceof InputError && (error.file !== undefined || !place)) return error;
  const kind = error instanceof InputError || !name || name === "Error" ? "" : `${name}: `;
  const result = new InputError(`${prefix}${kind}${message.split("\n")[0].trim()}`, place?.line);
  result.file = place ? relative(".", place.path) : file;
  return result;
}

function isUsers(path: string, file: string): boolean {
  if (path === realpathSync(file)) return true;
  return !path.startsWith(OWN_CODE) && !path.includes(`${sep}node_modules${sep}`);
}
