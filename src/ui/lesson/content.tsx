import { createElement, type MouseEvent, type ReactNode } from "react";
import { type ContentElement, type ContentNode, HEADING_ID_PREFIX } from "../../course/types";
import { ListingBlock, SnippetBlock } from "./code-block";
import "./prose.css";

/** A lesson's text. It is a tree of known elements, and never passes through HTML. */
export function Content({ nodes }: { nodes: ContentNode[] }): ReactNode {
  return nodes.map((node, index) => {
    if (typeof node === "string") return node;
    if (node.type === "element") return <Element key={index} node={node} />;
    if (node.type === "listing") return <ListingBlock key={index} listing={node} />;
    return <SnippetBlock key={index} snippet={node} />;
  });
}

function Element({ node: { tag, props, children } }: { node: ContentElement }): ReactNode {
  const content = children && <Content nodes={children} />;
  if (tag === "a")
    return (
      <a {...props} {...linkBehaviour(props?.href ?? "")}>
        {content}
      </a>
    );
  const element = createElement(tag, props, content);
  if (tag !== "table") return element;
  return (
    <div className="table-frame" tabIndex={0}>
      {element}
    </div>
  );
}

function linkBehaviour(href: string): object {
  if (!href.startsWith("#")) return { target: "_blank", rel: "noreferrer" };
  if (!href.startsWith(`#${HEADING_ID_PREFIX}`)) return {};
  return {
    // The address's hash belongs to the router.
    onClick(event: MouseEvent): void {
      event.preventDefault();
      const heading = document.getElementById(href.slice(1));
      heading?.setAttribute("tabindex", "-1");
      heading?.focus();
      heading?.scrollIntoView();
    },
  };
}
