// The command is compiled with Node's older module resolution, which does not see this entry's types.
declare module "mathjs/number" {
  export { create, parseDependencies } from "mathjs";
}
