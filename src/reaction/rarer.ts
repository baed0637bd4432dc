/** What `balance` loads on demand, as one piece. */
export { choose } from "./choose";
export { whyImpossible } from "./impossible";
