import type { Node } from "web-tree-sitter";
import type { Position } from "../../../../model/problem";
import type { Fault } from "../../reflection";
import { idOf } from "../emit/classes/do-fn";
import { annotationsOf, parametersOf } from "../syntax";
import { asSuper, bindingsOf, lineage, substitute } from "../types/relations";
import {
  ownType,
  UNKNOWN,
  type ClassInfo,
  type Field,
  type JavaType,
  type Method,
} from "../types/types";
import { faultAt } from "./faults";

export interface Parameter {
  node: Node;
  /** With the type arguments that the DoFn gives to the class that declares it. */
  type: JavaType;
  owner: ClassInfo;
}

/** A DoFn's annotated members, its inherited ones too. */
export class DoFnClass {
  readonly input: JavaType;
  readonly output: JavaType;
  readonly #classes: ClassInfo[];

  constructor(readonly info: ClassInfo) {
    [this.input, this.output] = asSuper(ownType(info), "DoFn")!.args;
    this.#classes = lineage(ownType(info)).flatMap((type) => (type.info.source ? type.info : []));
  }

  get name(): string {
    return this.info.outputName === "" ? "this DoFn" : this.info.name;
  }

  /** Nearest first. */
  methods(annotation: string): Method[] {
    return this.#classes
      .flatMap(({ methods }) => methods)
      .filter(({ node }) => node && annotationsOf(node).has(annotation));
  }

  fields(annotation: string): Field[] {
    return this.#classes
      .flatMap(({ fields }) => fields)
      .filter(({ node }) => node && annotationsOf(node).has(annotation));
  }

  parameters({ node, parameters, owner }: Method): Parameter[] {
    return parametersOf(node!).map((each, index) => ({
      node: each,
      type: this.#resolve(parameters[index], owner),
      owner,
    }));
  }

  /** The `ValueState<T>` of a `StateSpec<ValueState<T>>`. */
  stateOf({ type, owner }: Field): JavaType {
    return this.#resolve(asSuper(type, "StateSpec")?.args[0] ?? UNKNOWN, owner);
  }

  idOf(node: Node, annotation: string, owner: ClassInfo): string | undefined {
    return idOf(node, annotation, owner.source!.scope);
  }

  positionOf(node: Node): Position {
    return this.info.source!.scope.program.refusals.positionOf(node);
  }

  faultOf({ node, owner, name }: Method, role: string, message: string, hint: string): Fault {
    return faultAt(node!, owner, `@${role} method ${name} of ${this.name}: ${message}`, hint);
  }

  #resolve(type: JavaType, owner: ClassInfo): JavaType {
    return substitute(type, bindingsOf(asSuper(ownType(this.info), owner)!));
  }
}
