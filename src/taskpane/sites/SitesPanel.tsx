import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { SiteCount } from "../../core/design/counts";
import type { Network } from "../../core/network/network";
import { siteCountsOf } from "../../jobs/sites";
import { siteCountReport, siteCountRows, siteCountSummary } from "../../sheet/report/site-counts";
import { lineChart } from "../analysis/chart";
import { FigureTable } from "../analysis/FigureTable";
import { Shown, toPicture, WIDTH, type Image } from "../analysis/pictures";
import { usePane } from "../context";
import { Hint, Paragraph, Stack } from "../parts";
import { moneyAs } from "../result/format";

interface Tried {
  network: Network;
  counts: SiteCount[];
  chart: Image;
}

/** `network` has the user's options, and must be memoised. */
export default function SitesPanel({ network }: { network: Network }): ReactElement {
  const { reading, run, publish, settings } = usePane();
  const [tried, setTried] = useState<Tried>();

  const tryEach = (): void =>
    run("Solving for each number of sites…", async (task) => {
      const counts = await siteCountsOf(network, settings, task);
      setTried({ network, counts, chart: lineChart(siteCountRows(network, counts), WIDTH.pane, 220) });
    });
  const write = ({ counts }: Tried): void =>
    run("Writing…", async (task) => {
      const chart = await toPicture(lineChart(siteCountRows(network, counts), WIDTH.sheet, 320));
      await publish(siteCountReport(network, counts, chart), task);
    });

  return (
    <Stack>
      <Hint>Finds the best plan for each number of open sites. To try fewer, give a range under Options.</Hint>
      <Button onClick={tryEach}>Try each number</Button>
      {tried?.network === network && (
        <>
          <Paragraph>{siteCountSummary(network, tried.counts)}</Paragraph>
          <Shown image={tried.chart} />
          <FigureTable
            label="Totals by number of sites"
            rows={siteCountRows(network, tried.counts).map(([count, total, , , ...rest]) => [count, total, ...rest])}
            formats={[undefined, moneyAs(reading.formats.cost)]}
          />
          <Button onClick={() => write(tried)}>Write the table and chart</Button>
        </>
      )}
    </Stack>
  );
}
