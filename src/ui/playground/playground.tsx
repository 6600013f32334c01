import type { ReactNode } from "react";
import { usePageTitle } from "../navigation/page-title";
import { useSdk } from "../navigation/route";
import { Workspace } from "../workbench/workspace";
import { BLANK_STARTERS } from "./starters";

/** `#/playground`: the workbench without a lesson. */
export function Playground(): ReactNode {
  const sdk = useSdk();
  usePageTitle("Playground");
  return (
    <>
      <h1 className="visually-hidden" tabIndex={-1}>
        Playground
      </h1>
      <Workspace subject={{ place: "playground", sdk, starter: BLANK_STARTERS[sdk], data: [] }} />
    </>
  );
}
