import { ISheetDrawingService, type ISheetImage } from "@univerjs/preset-sheets-drawing";
import { ImageSourceType } from "@univerjs/presets";
import type { Picture } from "../../sheet/report/report";
import type { Sheet } from "./spreadsheet";

/** Tells a report's pictures from those that the user added. */
const REPORT_PICTURE = "Transport Planner";

export async function addPictures(sheet: Sheet, pictures: Picture[]): Promise<void> {
  const draw = async ({ top, left, png, width, height, description }: Picture): Promise<ISheetImage> => {
    const builder = sheet.newOverGridImage().setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64);
    const image = await builder.setRow(top).setColumn(left).setWidth(width).setHeight(height).buildAsync();
    return { ...image, name: REPORT_PICTURE, description };
  };
  if (pictures.length > 0) sheet.insertImages(await Promise.all(pictures.map(draw)));
}

export function removeReportPictures(sheet: Sheet): void {
  const ours = new Set(imagesOn(sheet).flatMap(({ name, drawingId }) => (name === REPORT_PICTURE ? drawingId : [])));
  if (ours.size > 0) sheet.deleteImages(sheet.getImages().filter((image) => ours.has(image.getId())));
}

export function imagesOn(sheet: Sheet): ISheetImage[] {
  const drawings = sheet.getInject().get(ISheetDrawingService);
  const all = drawings.getDrawingData(sheet.getWorkbook().getUnitId(), sheet.getSheetId());
  return sheet.getImages().map((image) => all[image.getId()] as ISheetImage);
}
