import type { Node } from "web-tree-sitter";
import { libraryType } from "../../library";
import type { Scope } from "../scope";
import { unsupported } from "../unknown";
import {
  annotationsOf,
  childOfType,
  declaratorsOf,
  field,
  hasModifier,
  parameterName,
  parametersOf,
  parts,
} from "../../syntax";
import { declareTypeParameters, resolveBounds, resolveType, withDimensions } from "../resolve";
import {
  arrayOf,
  ownType,
  type ClassInfo,
  type JavaType,
  type Member,
  type Method,
} from "../../types/types";

/** Annotations that make the compiler, or Beam, write code that the source does not show. */
const GENERATING =
  /^(Auto\w+|Data|Value|Getter|Setter|Builder|\w+ArgsConstructor|ToString|EqualsAndHashCode|Slf4j)$/;

export function declareMembers(info: ClassInfo): void {
  const { node, body, scope } = info.source!;
  for (const [name, annotation] of annotationsOf(node)) {
    if (GENERATING.test(name)) {
      unsupported(
        annotation,
        scope,
        `\`@${name}\``,
        "write out the members that it generates, or use a record",
      );
    }
  }
  body.forEach((each) => declareMember(each, info));
  if (info.kind === "record") {
    declareComponents(info);
  }
  if (info.kind === "enum") {
    info.methods.push(
      { ...implicitMethod("values", info, [], arrayOf(ownType(info))), isStatic: true },
      {
        ...implicitMethod("valueOf", info, [libraryType("String")], ownType(info)),
        isStatic: true,
        outputName: "named",
      },
    );
  }
  if (info.constructors.length === 0) {
    info.constructors.push(implicitMethod("new", info, [], ownType(info)));
  }
}

export function parameterType(parameter: Node, scope: Scope): JavaType {
  const type = resolveType(
    parts(parameter).find((each) => each.type !== "modifiers")!,
    scope,
  );
  return parameter.type === "spread_parameter" ? arrayOf(type) : withDimensions(type, parameter);
}

function isFieldDeclaration(node: Node): boolean {
  return /^(field|constant|local_variable)_declaration$/.test(node.type);
}

function declareMember(node: Node, info: ClassInfo): void {
  const { scope, node: declaration } = info.source!;
  // What stands loose in a fragment belongs to no instance.
  const isStatic =
    hasModifier(node, "static") ||
    node.type === "constant_declaration" ||
    declaration.type === "program";
  const member = (name: string): Member => ({
    name,
    outputName: name,
    owner: info,
    isStatic,
    node,
  });
  if (isFieldDeclaration(node)) {
    const type = resolveType(field(node, "type"), scope);
    for (const declarator of declaratorsOf(node)) {
      info.fields.push({
        ...member(field(declarator, "name").text),
        type: withDimensions(type, declarator),
        declarator,
      });
    }
  } else if (node.type === "enum_constant") {
    info.fields.push({ ...member(field(node, "name").text), isStatic: true, type: ownType(info) });
  } else if (node.type === "method_declaration") {
    info.methods.push(readMethod(node, member(field(node, "name").text)));
  } else if (node.type === "constructor_declaration") {
    info.constructors.push(readMethod(node, member("new")));
  }
}

function readMethod(node: Node, member: Member): Method {
  const scope = member.owner.source!.scope.child();
  const typeParameters = member.name === "new" ? [] : declareTypeParameters(node, scope);
  if (typeParameters.length > 0) {
    resolveBounds(node, typeParameters, scope);
  }
  const parameters = parametersOf(node);
  return {
    ...member,
    typeParameters,
    parameters: parameters.map((each) => parameterType(each, scope)),
    isVariadic: parameters.at(-1)?.type === "spread_parameter",
    returns:
      member.name === "new"
        ? ownType(member.owner)
        : withDimensions(resolveType(field(node, "type"), scope), node),
    mayGiveNull: /\breturn null\b/.test(childOfType(node, "block")?.text ?? ""),
  };
}

/** A record's components are its fields, their accessors and its main constructor. */
function declareComponents(info: ClassInfo): void {
  const { node } = info.source!;
  const canonical = readMethod(node, {
    name: "new",
    outputName: "new",
    owner: info,
    isStatic: false,
    node,
  });
  const components = parametersOf(node).map((each, index) => ({
    name: parameterName(each),
    type: canonical.parameters[index],
  }));
  info.fields.unshift(
    ...components.map(({ name, type }) => ({
      name,
      outputName: name,
      owner: info,
      isStatic: false,
      type,
    })),
  );
  for (const { name, type } of components) {
    if (!info.methods.some((method) => method.name === name && method.parameters.length === 0)) {
      info.methods.push(implicitMethod(name, info, [], type));
    }
  }
  if (!info.constructors.some(({ parameters }) => parameters.length === components.length)) {
    info.constructors.unshift(canonical);
  }
}

function implicitMethod(
  name: string,
  owner: ClassInfo,
  parameters: JavaType[],
  returns: JavaType,
): Method {
  return {
    name,
    outputName: name,
    owner,
    isStatic: false,
    typeParameters: [],
    parameters,
    isVariadic: false,
    returns,
  };
}
