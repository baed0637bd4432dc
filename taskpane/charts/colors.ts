import { tokens } from "@fluentui/react-components";

/** Theme colours, so that they hold in light and dark. The first two can be told apart without colour vision. */
export const SERIES_COLORS = [
  tokens.colorCompoundBrandBackground,
  tokens.colorPaletteDarkOrangeBorderActive,
  tokens.colorPaletteTealBorderActive,
  tokens.colorPaletteBerryBorderActive,
  tokens.colorPaletteMarigoldBorderActive,
  tokens.colorPaletteGreenBorderActive,
  tokens.colorPaletteBrownBorderActive,
  tokens.colorPaletteSteelBorderActive,
];
