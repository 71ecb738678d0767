import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/cli.js";
import { testCompiled } from "../support/compiled.js";

const built = (name) => readFileSync(join(ROOT, `dist/src/cli/two-cores/${name}.wasm`));

testCompiled([built("scan"), built("replay")], 60);
