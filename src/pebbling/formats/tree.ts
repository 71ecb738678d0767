/**
 * Tree pebblings: `5(3(2(1)),4(3(2(1)),2))`, a vertex and then its left and right subtree. White
 * space is free, and lines that start with `c` are comments.
 */

import { InputError } from "../../cdcl-model/errors.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { counted } from "../../io/counted.js";
import { type Input, textOf } from "../../io/input.js";
import { quoted, unquoted } from "../../io/scanner.js";
import { QUOTED, type Syntax, Tokens } from "../../io/tokens.js";
import type { Dag, Vertex } from "../dag.js";
import { checkOrder, type TreeLimit } from "../trees/size.js";
import { InvalidTree, TreePebbling } from "../trees/tree-pebbling.js";
import { VertexWords } from "./vertex-words.js";

export interface ReadTreeOptions extends TreeLimit {
  /**
   * Labels are what the graph's file calls its vertices, as in `treeText`. By default they are the
   * numbers of the DAG, as in `String(tree)`.
   */
  readonly byName?: boolean;
}

const TREE: Syntax = { token: new RegExp(String.raw`[(),]|${QUOTED}|[^\s(),]+`, "y") };
const COMMENT = /^[ \t]*c(?![^ \t\n]).*/gm;

/**
 * Reads a tree pebbling of `dag`.
 * @throws InputError with the line, if it is malformed or breaks Definition 5.4
 */
export function readTree(input: Input, dag: Dag, options: ReadTreeOptions = {}): TreePebbling {
  const text = textOf(input).replace(COMMENT, "");
  checkOrder(orderOf(text), options);
  const tokens = new TreeTokens(TREE, [{ text }]);
  const words = options.byName ? new VertexWords(dag) : undefined;
  const { postfix, offsets } = nodesOf(tokens, dag, words);
  try {
    return new TreePebbling(dag, postfix.view());
  } catch (error) {
    if (error instanceof InvalidTree) tokens.fail(error.message, offsets.data[error.node - 1]);
    throw error;
  }
}

/** The file of a tree, in the words of the graph's own file. Read it with `byName`. */
export function treeText(tree: TreePebbling): string {
  const words = new VertexWords(tree.dag);
  return `${tree.toString((v) => words.wordOf(v))}\n`;
}

/** Every node but the root follows an opening bracket or a comma. */
function orderOf(text: string): number {
  const bare = text.replace(new RegExp(QUOTED, "g"), "");
  let order = 1;
  for (let at = 0; at < bare.length; at++) if (bare[at] === "(" || bare[at] === ",") order++;
  return order;
}

/** The nodes in post-order, with leaves negated, and where the label of each stands. */
function nodesOf(
  tokens: TreeTokens,
  dag: Dag,
  words: VertexWords | undefined,
): Record<"postfix" | "offsets", IntBuffer> {
  const [postfix, offsets] = [new IntBuffer(), new IntBuffer()];
  const open: { vertex: Vertex; offset: number; children: number }[] = [];
  do {
    const { token, start: offset } = tokens;
    tokens.expectMatch(/^[^(),]/, "a vertex");
    const vertex = words ? words.vertexOf(unquoted(token)) : /^\d+$/.test(token) && Number(token);
    if (!vertex || !dag.has(vertex))
      tokens.fail(`the graph has no vertex ${quoted(token)}`, offset);
    if (open.length > 0) open[open.length - 1].children++;
    if (tokens.take("(")) {
      open.push({ vertex, offset, children: 0 });
      continue;
    }
    postfix.push(-vertex);
    offsets.push(offset);
    for (let node = open.at(-1); node && !tokens.take(","); node = open.at(-1)) {
      tokens.expect(")", '"," or ")"');
      const { length } = dag.predecessors(node.vertex);
      if (node.children !== length) {
        const has = ["no predecessor", "one predecessor", "two predecessors"][length];
        const given = counted(node.children, "child", "children");
        const name = dag.nameOf(node.vertex);
        tokens.fail(`vertex ${name} has ${has}, but its node has ${given}`, node.offset);
      }
      postfix.push(node.vertex);
      offsets.push(node.offset);
      open.pop();
    }
  } while (open.length > 0);
  tokens.expect("");
  return { postfix, offsets };
}

/** A tree is often one long line, so a message has the column too. */
class TreeTokens extends Tokens {
  override fail(message: string, offset = this.start): never {
    const lines = this.text.slice(0, offset).split("\n");
    const column = lines[lines.length - 1].length + 1;
    throw new InputError(`column ${column}: ${message}`, lines.length);
  }
}
