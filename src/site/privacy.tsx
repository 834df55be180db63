import type { ReactElement } from "react";
import { Page } from "./page";

export function PrivacyPage(): ReactElement {
  return (
    <Page title="Privacy · Transport Planner">
      <h1>Privacy</h1>
      <p className="lead">
        Transport Planner collects nothing. It has no accounts, cookies, analytics or advertising, and it solves your
        problem on your own computer.
      </p>

      <h2>What it reads</h2>
      <p>
        The cells, formulas and names of the workbook in which you use it, to find your problem. It sends none of them
        anywhere. While its pane is closed, it reads only the cells that its formulas refer to.
      </p>

      <h2>What it keeps</h2>
      <ul>
        <li>
          In Excel: the ranges and options that you chose, the names that you paired, your scenarios with their figures,
          and which sheets it wrote. They are saved in the workbook, and go wherever you send it.
        </li>
        <li>
          In the playground: your workbook, in this browser alone, so that a reload loses nothing. On a shared computer,
          press <b>Clear</b> above the grid before you leave.
        </li>
      </ul>

      <h2>Who sees that you use it</h2>
      <ul>
        <li>
          The server of this site, which sends you its pages and scripts. Like any web server, it may log your IP
          address and browser.
        </li>
        <li>
          Microsoft, from which every add-in loads the script office.js. Microsoft’s privacy statement covers that, and
          Excel itself, which on the web keeps your workbook on Microsoft’s servers. The playground loads nothing from
          Microsoft.
        </li>
      </ul>

      <h2>Questions</h2>
      <p>Anyone may publish a copy of Transport Planner. Ask the person or organisation that gave you this address.</p>
    </Page>
  );
}
