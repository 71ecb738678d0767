/** The fields of an entry, made from what the catalogue says of it. */
import type { ComponentChildren, JSX } from "preact";
import { flagOf, type OptionSpec } from "../../entries/options.js";
import { type Job, TYPED } from "../workbench/job.js";
import type { MenuItem } from "../workbench/menu.js";
import { Field, typing } from "./controls.js";

interface Props {
  readonly item: MenuItem;
  readonly job: Job;
  readonly onChange: (job: Job) => void;
  /** What is wrong with a typed formula. It stands right below it. */
  readonly problem: ComponentChildren;
}

export function Fields({ item, job, onChange, problem }: Props): JSX.Element {
  const { instance, options, example } = item;
  const field = (name: string): JSX.Element => {
    const spec = options[name];
    const set = (text: string): void => {
      const { [name]: _, ...others } = job.options;
      onChange({ ...job, options: text === "" ? others : { ...others, [name]: text } });
    };
    const flag = spec.default === true ? `--no-${flagOf(name).slice(2)}` : flagOf(name);
    return (
      <Field key={name} name={<code>{flag}</code>} note={spec.help}>
        {controlOf(spec, job.options[name] ?? "", set)}
      </Field>
    );
  };
  const file = typing(job.file, (text) => onChange({ ...job, file: text }));
  const names = Object.keys(options);
  const folded = names.filter((name) => !(name in example.options));
  const given = folded.filter((name) => name in job.options);
  return (
    <>
      {job.entry === TYPED && (
        <p class="note">
          Write one clause a line, such as <code>~a | b</code>, or paste DIMACS. <code>{"//"}</code>{" "}
          starts a comment.
        </p>
      )}
      {job.entry === TYPED && <textarea {...file} aria-label="Contents of the file" rows={10} />}
      {problem}
      {instance && (
        <Field name="Instance" note={instance.help}>
          <input
            {...typing(job.instance, (text) => onChange({ ...job, instance: text }))}
            disabled={job.file !== ""}
            placeholder={instance.name}
          />
        </Field>
      )}
      {instance?.isFile && (
        <details>
          <summary>Or type the file{job.file && " (in use)"}</summary>
          <textarea {...file} aria-label="Contents of the file" rows={6} />
        </details>
      )}
      {Object.keys(example.options).map(field)}
      {folded.length > 0 && (
        <details>
          <summary>Options{given.length > 0 && ` (${given.length} set)`}</summary>
          {folded.map(field)}
        </details>
      )}
    </>
  );
}

/** With the empty text, the option is back at its default. */
function controlOf(spec: OptionSpec, text: string, set: (text: string) => void): JSX.Element {
  const usual = String(spec.default ?? "");
  switch (spec.type) {
    case "flag": {
      const other = String(!spec.default);
      const flip = (): void => set(text === other ? "" : other);
      return <input type="checkbox" checked={text === other} onChange={flip} />;
    }
    case "choice":
      return (
        <select
          value={text === usual ? "" : text}
          onChange={(event) => set(event.currentTarget.value)}
        >
          <option value="">{usual}</option>
          {spec.choices.map((choice) => choice !== usual && <option key={choice}>{choice}</option>)}
        </select>
      );
    case "file":
      return <textarea {...typing(text, set)} rows={1} placeholder="the file's text" />;
    default:
      return <input {...typing(text, set)} placeholder={usual} />;
  }
}
