/** The files that `pebbling` writes of one pebbling. */
import type { AnyDag } from "../../pebbling/dag.js";
import { pebblingText } from "../../pebbling/formats/pebbling.js";
import { coloured, type Pebbling } from "../../pebbling/game.js";
import { OutputFile } from "../files/files.js";

export interface OutputOptions {
  readonly output?: string;
  readonly figure?: string;
}

type Contents = readonly [path: string, text: string];

/** All is drawn and opened first, so that no file is written if another cannot be. */
export async function savePebbling(
  dag: AnyDag,
  pebbling: Pebbling,
  { output, figure }: OutputOptions,
  others: readonly Contents[] = [],
): Promise<void> {
  const contents = [...others];
  if (output !== undefined) contents.push([output, pebblingText(pebbling, dag)]);
  if (figure !== undefined) contents.push([figure, await drawn(dag, pebbling, figure)]);
  const files = contents.map(([path]) => new OutputFile(path));
  for (const [i, [, text]] of contents.entries()) files[i].write(Buffer.from(text));
  for (const file of files) file.commit();
}

async function drawn(dag: AnyDag, pebbling: Pebbling, path: string): Promise<string> {
  const { pebblingScene } = await import("../../figures/kinds/pebbling.js");
  const scene = pebblingScene(dag, coloured(dag, pebbling));
  return /\.tex$/i.test(path)
    ? (await import("../../figures/scene/tikz.js")).tikzOf(scene, { standalone: true })
    : (await import("../../figures/scene/svg.js")).svgOf(scene);
}
