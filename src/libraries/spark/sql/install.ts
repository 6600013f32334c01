// A script of its own, so that only programs with SQL in them pay for the parser.
import { parse } from "pgsql-ast-parser";
import { SQL_LIBRARY, type SqlLibraryHolder } from "./library";

(globalThis as SqlLibraryHolder)[SQL_LIBRARY] = parse;
