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

type Loaders = Promise<{ usual: Jiti; forgetful: Jiti }>;
let loaders: Loaders | undefined;

/**
 * The module's exports. It may import pebbletrace and fast-check without installing them.
 * @param afresh evaluates it and all that it imports anew, so that no state is left from an earlier
 * time. Node's own loader cannot do that
 */
export async function loadModule(file: string, afresh = false): Promise<Record<string, unknown>> {
  // Node would replace bytes that are not UTF-8 in silence.
  if (!afresh) readFile(file, textOf);
  loaders ??= createLoaders();
  const { usual, forgetful } = await loaders;
  try {
    return afresh ? forgetful(realpathSync(file)) : await usual.import(realpathSync(file));
  } catch (error) {
    const what = afresh ? "--all-orders cannot load the module again" : "cannot load the module";
    throw located(error, file, `${what}: `);
  }
}

async function createLoaders(): Loaders {
  // These come first, as a hook slows every later import.
  const virtualModules = {
    pebbletrace: await import("../../index.js"),
    "fast-check": await import("fast-check"),
  };
  // jiti leaves plain ES modules to Node, which needs the packages lent in its own way.
  // Node 20 has only the older way, which Node 26 deprecates.
  if ("registerHooks" in hooks) (hooks.registerHooks as (hooks: object) => void)({ resolve });
  else hooks.register("./own-packages.js", import.meta.url);
  const options = { virtualModules, fsCache: false, interopDefault: false };
  const usual = createJiti(import.meta.url, options);
  const translated = new Map<string, { code: string }>();
  const forgetful = createJiti(import.meta.url, {
    ...usual.options,
    moduleCache: false,
    transform(file) {
      const key = `${file.filename}\n${file.source}`;
      const result = translated.get(key) ?? { code: usual.transform(file) };
      translated.set(key, result);
      return result;
    },
  });
  return { usual, forgetful };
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
