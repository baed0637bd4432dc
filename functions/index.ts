export * from "./costing";
export * from "./formula";
export * from "./network";
export * from "./reaction";
