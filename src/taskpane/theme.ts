import { createDarkTheme, createLightTheme, type BrandVariants } from "@fluentui/react-components";

const GREEN: BrandVariants = {
  10: "#02130B",
  20: "#042114",
  30: "#06301E",
  40: "#083D26",
  50: "#0A4A2F",
  60: "#0B5536",
  70: "#0D603D",
  80: "#0F6C45",
  90: "#2A8A5F",
  100: "#55B287",
  110: "#6FC09A",
  120: "#88CCAC",
  130: "#A2D8BE",
  140: "#BCE4D0",
  150: "#D5F0E0",
  160: "#EBF8F0",
};

export const LIGHT_THEME = createLightTheme(GREEN);
export const DARK_THEME = createDarkTheme(GREEN);
