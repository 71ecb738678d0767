/**
 * Writes the TypeScript that an entry needs as one file of AssemblyScript. `RULES` has all that
 * changes. What is left over and is not AssemblyScript, its compiler refuses.
 */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "vite";

/** Methods that are too long or too rare to inline. */
const CALLED = ["visit", "grow", "needsConflict", "refuseStartOf"];

const MATH = { max: "max", min: "min", imul: "i32.mul" };

const RULES = {
  TSNumberKeyword: () => "i32",
  ThrowStatement: () => "unreachable();",

  /** `Math.max`, and `cells[a + Cell.Size]`, whose constant can be part of the instruction. */
  MemberExpression({ object, property }, text) {
    if (object.name === "Math") return MATH[property.name];
    if (property.operator !== "+" || property.right.object?.name !== "Cell") return undefined;
    return `${text(object)}.slot(${text(property.left)}, ${text(property.right)}).value`;
  },

  /** `const { a, b } = c` */
  VariableDeclarator({ id, init }, text) {
    const field = ({ key, value }) => `${value.name} = ${text(init)}.${key.name}`;
    return id.properties?.map(field).join();
  },

  MethodDefinition: ({ kind, key, value }, text) =>
    kind === "method" ? method(key.name, value, text) : undefined,

  /** An arrow function becomes a method. Any other field becomes a global, which is faster to read. */
  PropertyDefinition({ key: { name }, value, typeAnnotation }, text, owner) {
    if (value?.type === "ArrowFunctionExpression") return method(name, value, text);
    const type = typeAnnotation
      ? text(typeAnnotation.typeAnnotation)
      : (value.callee?.name ?? { number: "i32", boolean: "bool" }[typeof value.value]);
    const first = value ? text(value).replaceAll("this.", `${owner}._`) : `zero<${type}>()`;
    return `static _${name}: ${type} = ${first};
      @inline get ${name}(): ${type} { return ${owner}._${name}; }
      @inline set ${name}(value: ${type}) { ${owner}._${name} = value; }`;
  },

  /** So a second instance would share its fields with the first, and is a trap. */
  ClassBody: ({ body }, text, owner) => `{
    static made: bool = false;
    once: bool = ${owner}.made ? unreachable() : (${owner}.made = true);
    ${body.map(text).join("\n")}
  }`,
};

function method(name, { params, returnType, body }, text) {
  const head = `${name}(${params.map(text)})${text(returnType)}`;
  return `${CALLED.includes(name) ? "" : "@inline"} ${head} ${text(body)}`;
}

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type);

function lowered(node, source, owner) {
  const text = (part) => lowered(part, source, owner);
  const rewritten = RULES[node.type]?.(node, text, owner);
  if (rewritten) return rewritten;
  let [result, at] = ["", node.start];
  for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) {
    result += source.slice(at, child.start) + text(child);
    at = child.end;
  }
  return result + source.slice(at, node.end);
}

/** @param runtime AssemblyScript, whose declarations stand in for those of the same names */
export function lower(entry, runtime) {
  const parts = [runtime.replaceAll(/^export /gm, "")];
  const replaced = runtime.match(/(?<=^export (?:type|class|function) )\w+/gm);
  const seen = new Set();

  /** Adds these declarations of a file, or all, each after those that it needs. */
  function gather(path, names) {
    if (names?.every((name) => replaced.includes(name))) return;
    const source = readFileSync(path, "utf8");
    const { body } = parseAst(source, { lang: "ts" });
    const imports = body.filter(({ type }) => type === "ImportDeclaration");
    for (const statement of body) {
      const declared = statement.declaration ?? statement;
      const name = (declared.declarations?.[0] ?? declared).id?.name;
      if (!name || names?.includes(name) === false || replaced.includes(name)) continue;
      if (seen.has(`${path} ${name}`)) continue;
      seen.add(`${path} ${name}`);
      const text = lowered(declared, source, name);
      const used = text.replaceAll(/\/\*.*?\*\/|\/\/[^\n]*/gs, "").match(/\w+/g);
      for (const { source: from, specifiers } of imports) {
        const file = join(dirname(path), from.value.replace(/js$/, "ts"));
        const offered = specifiers.map(({ local }) => local.name);
        gather(
          file,
          offered.filter((each) => used.includes(each)),
        );
      }
      gather(path, used);
      const isExport = path === entry && declared !== statement;
      const mark = isExport ? "export" : declared.type === "FunctionDeclaration" ? "@inline" : "";
      parts.push(`${mark} ${text}`);
    }
  }

  gather(entry);
  return parts.join("\n");
}
