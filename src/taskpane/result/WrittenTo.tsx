import type { ReactElement } from "react";
import { listed, quoted } from "../../core/names";
import { Hint } from "../parts";
import type { Written } from "./solving";

export const WrittenTo = ({ written }: { written: Written }): ReactElement => (
  <Hint>
    Written to the {written.summary ? `sheets "${written.summary.sheet}" and` : "sheet"} "{written.sheet}".
    {[written.kept, written.summary?.kept].map(
      (kept) => kept && ` "${kept}" holds notes or changes of yours, so it was kept.`,
    )}
    {written.pictureAt && ` The picture is at ${written.pictureAt} of "${written.sheet}".`}
    {written.lostPictures && " The picture showed the earlier plan and was removed. Analysis draws a new one."}
    {written.others.length > 0 && ` Written earlier, and left unchanged: ${listed(written.others.map(quoted))}.`}
    {!written.remembered && " The workbook could not store the ranges for next time."}
  </Hint>
);
