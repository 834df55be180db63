import { makeStyles, tokens } from "@fluentui/react-components";

const STROKE = `2px solid ${tokens.colorBrandForeground1}`;
const CENTRE = "calc(50% - 1px)";

export const useTableauStyles = makeStyles({
  scroller: { overflowX: "auto", position: "relative" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase100,
    fontVariantNumeric: "tabular-nums",
    textAlign: "center",
    "& th, & td": { border: `1px solid ${tokens.colorNeutralStroke1}`, padding: "3px 2px" },
    "& th": { fontSize: tokens.fontSizeBase100, fontWeight: tokens.fontWeightSemibold },
    "& td": { whiteSpace: "nowrap", minWidth: "24px" },
  },
  heading: { backgroundColor: tokens.colorNeutralBackground3 },
  name: { display: "block", maxWidth: "72px", marginInline: "auto", overflow: "hidden", textOverflow: "ellipsis" },
  cell: { position: "relative", height: "34px" },
  /** A cell with a cost hangs from its top; the Hungarian method's entries sit on the lines. */
  costed: { verticalAlign: "top" },
  cost: {
    display: "block",
    marginTop: "-2px",
    paddingInline: "8px 2px",
    textAlign: "end",
    fontSize: tokens.fontSizeBase100,
    fontWeight: tokens.fontWeightRegular,
  },
  sign: {
    position: "absolute",
    top: "0",
    left: "2px",
    fontWeight: tokens.fontWeightBold,
    fontSize: tokens.fontSizeBase300,
  },
  value: { position: "relative", display: "inline-block", paddingInline: "2px", backgroundColor: "inherit" },
  plain: { backgroundColor: tokens.colorNeutralBackground1 },
  closed: { backgroundColor: tokens.colorNeutralBackground4, color: tokens.colorNeutralForeground3 },
  struck: { textDecorationLine: "line-through" },
  used: {
    backgroundColor: tokens.colorPaletteGreenBackground1,
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightBold,
  },
  tied: {
    outline: `1px dashed ${tokens.colorNeutralForeground1}`,
    outlineOffset: "-1px",
    backgroundColor: tokens.colorPaletteYellowBackground1,
  },
  chosen: {
    backgroundColor: tokens.colorPaletteYellowBackground2,
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightBold,
    outline: `2px solid ${tokens.colorNeutralForeground1}`,
    outlineOffset: "-2px",
  },
  unseen: { position: "absolute", clipPath: "inset(50%)", width: "1px", height: "1px", overflow: "hidden" },
  left: { position: "absolute", top: CENTRE, left: "-1px", right: CENTRE, borderTop: STROKE },
  right: { position: "absolute", top: CENTRE, left: CENTRE, right: "-1px", borderTop: STROKE },
  up: { position: "absolute", left: CENTRE, top: "-1px", bottom: CENTRE, borderLeft: STROKE },
  down: { position: "absolute", left: CENTRE, top: CENTRE, bottom: "-1px", borderLeft: STROKE },
});
