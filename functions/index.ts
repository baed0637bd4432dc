export * from "./costing";
export * from "./formula";
export * from "./reaction";
