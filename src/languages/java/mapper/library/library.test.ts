// Holds the listing to the flavour: a use of each member must map to code that type-checks.
import { expect, test } from "vitest";
import { editorDiagnostics } from "../../../../../tools/editor-diagnostics";
import { nodeMapper } from "../../../node";
import { LIBRARY } from "./index";

/** They need a declaration, or a type argument other than `String`. The corpus has them. */
const SPECIAL =
  /^(TimerSpecs\.timer|\w+\.as|Collectors\.to(Collection|Map)|Mean\.\w+|Convert\.(to|fromRows))$/;

function spell(type) {
  switch (type.kind) {
    case "array":
      return `${spell(type.item)}[]`;
    case "class":
      return type.info.qualifiedName + (type.args.length > 0 ? `<${type.args.map(spell)}>` : "");
    default:
      return type.kind === "primitive" ? type.name : "String";
  }
}

/** A method that takes the receiver and the arguments, and returns the result. */
function useOf(member, index) {
  const { owner, name, isStatic, parameters, isVariadic, typeParameters = [] } = member;
  const ownerType = spell({ kind: "class", info: owner, args: owner.typeParameters });
  const types = parameters?.map((type, at) =>
    isVariadic && at === parameters.length - 1 ? type.item : type,
  );
  const list = types ? `(${types.map((_, at) => `a${at}`)})` : "";
  const explicit = typeParameters.length > 0 ? `<${typeParameters.map(spell)}>` : "";
  const isAbstract = owner.library.isOpen && !/Exception|Throwable|Error/.test(owner.name);
  const use =
    name === "new"
      ? `new ${ownerType}${list}`
      : `${isStatic ? owner.qualifiedName : "self"}.${explicit}${name}${list}`;
  const result = spell(member.returns ?? member.type);
  const declared = [
    `${ownerType} self`,
    ...(types ?? []).map((type, at) => `${spell(type)} a${at}`),
  ];
  const hasUnknown = (type) => type.kind === "unknown" || (type.args ?? []).some(hasUnknown);
  const returns = result !== "void" && !hasUnknown(member.returns ?? member.type);
  return name === "new" && isAbstract
    ? ""
    : `static ${returns ? result : "void"} use${index}(${declared}) { ${returns ? "return " : ""}${use}; }\n`;
}

test(
  "every listed member is in the flavour, with the listed types",
  { timeout: 120_000 },
  async () => {
    const members = [...LIBRARY.values()]
      .flatMap(({ fields, methods, constructors }) => [...fields, ...methods, ...constructors])
      .filter(({ owner, name }) => !SPECIAL.test(`${owner.name}.${name}`));
    const uses = members.map(useOf).join("");

    const mapped = await nodeMapper.map(uses, "java");

    const sourceLines = uses.split("\n");
    expect(
      mapped.problems?.map(
        ({ message, position }) => `${message}: ${sourceLines[position.line - 1]}`,
      ),
    ).toBeUndefined();
    const lines = mapped.code.split("\n");
    const faults = editorDiagnostics(mapped.code).map(
      ({ message, position }) =>
        `${lines[position.line - 1].slice(0, 80)} ${message.split("\n")[0]}`,
    );
    expect(faults).toEqual([]);
    expect(members.length).toBeGreaterThan(1000);
  },
);
