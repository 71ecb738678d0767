import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import { type Frame, frameOf, type Point } from "../../figures/scene/geometry.js";
import { printable } from "../../figures/scene/label.js";
import { type Scene, sceneOf } from "../../figures/scene/scene.js";
import type { Shape } from "../../figures/scene/shapes.js";
import { svgOf } from "../../figures/scene/svg.js";
import { tikzOf } from "../../figures/scene/tikz.js";
import { useCamera, type Zoom } from "../camera.js";
import type { Focused } from "../instance-scenes.js";
import { orReason } from "../problem.js";
import { Button } from "./controls.js";
import { useNow } from "./now.js";
import { download, MadeBy, Pane } from "./parts.js";

/** Pixels per point, for captions and legends. */
const ASIDE_SCALE = 1.4;

export interface Drawn extends Focused {
  /** The parts that can be pressed. */
  readonly handles?: readonly Handle[];
}

interface Handle {
  readonly part: number;
  readonly title: string;
  readonly isOn: boolean;
  press(): void;
}

interface Props {
  readonly title: string;
  /** In the slot of the instance, the focus is marked. */
  readonly slot: "situation" | "instance";
  readonly draw: () => Drawn;
  readonly tools?: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function FigurePane(props: Props): JSX.Element {
  const { title, draw, tools, children } = props;
  const figure = orReason(draw);
  if (typeof figure !== "string") return <Drawing {...props} {...figure} />;
  return (
    <Pane title={title} tools={tools}>
      <p class="note">No figure: {figure}.</p>
      {children}
    </Pane>
  );
}

/** Captions and the legend stand below the drawing, so that they stay in sight at any zoom. */
function Drawing(props: Props & Drawn): JSX.Element {
  const { title, slot, scene, handles, tools, children } = props;
  const { moment, enlarged, enlarge } = useNow();
  const focus = props.focus === undefined ? undefined : scene.frames.get(props.focus);
  const isLarge = enlarged === slot;
  const [drawing, asides] = apart(scene);
  const camera = useCamera(drawing.bounds, focus);
  const { scale } = camera;
  const allTools = (
    <>
      {tools}
      <span class="group">
        <ZoomButtons {...camera} />
        <Button
          text="Follow"
          title="Keep the current step in sight (f)"
          isOn={camera.isFollowing}
          press={camera.follow}
        />
      </span>
      <Button text="Large" isOn={isLarge} press={() => enlarge(isLarge ? undefined : slot)} />
      <SaveButtons scene={() => scene} name={`${title.toLowerCase()}-${moment}`} />
    </>
  );
  const spotOf = ({ x, y }: Point): Record<string, string> => ({
    left: `${(x - drawing.bounds.left) * scale}px`,
    top: `${(y - drawing.bounds.top) * scale}px`,
  });
  const button = ({ part, ...handle }: Handle): JSX.Element => {
    const frame = scene.frames.get(part) as Frame;
    const style = { ...spotOf(frame), ...sizeOf(frame, scale) };
    return <Button key={part} {...handle} class="handle" style={style} />;
  };
  const mark = slot === "instance" ? "focus halo" : "focus";
  return (
    <Pane title={title} kind={isLarge ? "drawn enlarged" : "drawn"} tools={allTools}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes the keys that zoom */}
      <div class="viewport" tabIndex={0} {...camera.props}>
        <div class="canvas" style={{ "--scale": scale }}>
          {focus && <span class={mark} style={spotOf(focus)} />}
          <Figure scene={drawing} scale={scale} />
          {handles?.map(button)}
        </div>
      </div>
      <div class="asides">
        {asides.map(([name, aside]) => (
          <div key={name} class={name.split(" ")[0]}>
            <Figure scene={aside} scale={ASIDE_SCALE} />
          </div>
        ))}
      </div>
      {children}
    </Pane>
  );
}

function apart({ title, shapes }: Scene): [drawing: Scene, asides: [name: string, Scene][]] {
  const named = (name?: string): Shape[] => shapes.filter(({ aside }) => aside === name);
  const names = [...new Set(shapes.flatMap(({ aside }) => aside ?? []))];
  return [sceneOf(title, named()), names.map((name) => [name, sceneOf("", named(name))])];
}

export function Figure({ scene, scale }: { scene: Scene; scale: number }): JSX.Element {
  const size = sizeOf(frameOf(scene.bounds), scale);
  // `svgOf` escapes every name.
  const svg = { __html: svgOf(scene, { themed: true }) };
  return <div class="figure" style={size} dangerouslySetInnerHTML={svg} />;
}

function sizeOf({ width, height }: Frame, scale: number): Record<string, string> {
  return { width: `${width * scale}px`, height: `${height * scale}px` };
}

export function ZoomButtons({ zoomIn, zoomOut, fit, isFitted }: Zoom): JSX.Element {
  return (
    <>
      <Button text="−" class="zoom" title="Zoom out (-)" aria-label="Zoom out" press={zoomOut} />
      <Button text="+" class="zoom" title="Zoom in (+)" aria-label="Zoom in" press={zoomIn} />
      <Button text="Fit" title="Show it all (0)" isOn={isFitted} press={fit} />
    </>
  );
}

export function SaveButtons({ scene, name }: { scene: () => Scene; name: string }): JSX.Element {
  const metadata = printable(useContext(MadeBy));
  const svg = (): void => download(`${name}.svg`, [svgOf(scene(), { metadata })]);
  const tikz = (): void => download(`${name}.tex`, [`% ${metadata}\n${tikzOf(scene())}`]);
  return (
    <span class="group save">
      <Button text="SVG" title="Save as SVG" press={svg} />
      <Button text="TikZ" title="Save as TikZ" press={tikz} />
    </span>
  );
}
