import type { Formula } from "../../../cdcl-model/formula.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Input } from "../../../io/input.js";
import type { LemmaSink } from "../lemma-sink.js";
import type { LeftOut } from "../rup/redundancy.js";
import { UnhintedProof } from "../rup/unhinted.js";
import { BinaryScanner, DELETE } from "./binary.js";
import { WordScanner } from "./text.js";

/** DRAT: `LITERAL… 0` and `d LITERAL… 0`. In binary, a lemma starts with `a`. */
export function readDrup(
  formula: Formula,
  input: Input,
  sink: LemmaSink,
  binary: boolean,
): LeftOut | undefined {
  const scanner = binary ? new BinaryScanner(input) : new WordScanner(input);
  const proof = new UnhintedProof(formula, sink, scanner);
  const literals = new IntBuffer();
  while (scanner.hasWord()) {
    const deletes = binary ? scanner.nextStep("ad") === DELETE : scanner.takes(DELETE);
    scanner.integersToZero(literals);
    if (deletes) proof.delete(literals.view());
    else proof.add(literals.view());
  }
  return proof.outcome();
}
