import type { MathNode } from "mathjs";
import { create, parseDependencies } from "mathjs/number";

/** All that is taken from mathjs. Its trees are only read, never evaluated or compiled. */
export const parseTree: (text: string) => MathNode = create({ parseDependencies }).parse;
