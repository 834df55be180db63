import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { sensitivityOfModel } from "../../jobs/model-answer";
import type { Found } from "../../sheet/read/model/reading";
import type { ModelPlan } from "../../sheet/report/model/answer";
import { answerReport, modelSensitivityReport } from "../../sheet/report/model/reports";
import type { Report } from "../../sheet/report/report";
import type { Task } from "../../sheet/workbook";
import { Hint, Row } from "../parts";
import type { Acting } from "../problem/Notices";
import { writeReport } from "../result/solving";

/** Solver's two reports, each on a sheet of its own. */
export function Reports({ plan, reading, tracker, run }: Acting & { plan: ModelPlan; reading: Found }): ReactElement {
  const [sheet, setSheet] = useState<string>();
  const write = (make: (task: Task) => Promise<Report>): void =>
    run("Writing the report…", async (task) =>
      setSheet((await writeReport(tracker, reading, await make(task), task)).sheet),
    );
  const sensitivity = async (task: Task): Promise<Report> =>
    modelSensitivityReport(await sensitivityOfModel(plan.model, task), reading);
  const hasWhole = plan.model.programme.variables.whole.includes(true);
  return (
    <>
      <Row>
        <Button size="small" onClick={() => write(async () => answerReport(plan, reading))}>
          Answer report
        </Button>
        {!hasWhole && (
          <Button size="small" onClick={() => write(sensitivity)}>
            Sensitivity report
          </Button>
        )}
      </Row>
      {sheet && <Hint>The report is on the sheet "{sheet}".</Hint>}
    </>
  );
}
