import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Picture } from "../../sheet/report/report";

/** Pictures are drawn on white in every theme, as they will be on a sheet. */
export interface Image {
  /** A data URL. */
  url: string;
  width: number;
  height: number;
  description: string;
}

export const WIDTH = { pane: 296, sheet: 600 };

export const Shown = ({ image }: { image: Image }): ReactElement => (
  <img
    src={image.url}
    alt={image.description}
    style={{ width: "100%", maxWidth: 480, borderRadius: tokens.borderRadiusMedium }}
  />
);

/** Sheets take PNG only. Twice the pixels keep it sharp in print. */
export async function toPicture({ url, width, height, description }: Image): Promise<Omit<Picture, "top" | "left">> {
  const source = Object.assign(document.createElement("img"), { src: url });
  await source.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: 2 * width, height: 2 * height });
  canvas.getContext("2d")?.drawImage(source, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").split(",")[1], width, height, description };
}
