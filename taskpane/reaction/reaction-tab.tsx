export function ReactionTab() {
  return null;
}
