import {
  Button,
  FluentProvider,
  Link,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { messageOf } from "../sheet/faults";
import { LIGHT_THEME } from "../taskpane/theme";
import type { Desk } from "./desk";
import { Question, type QuestionProps } from "./question";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalM}`,
  },
  title: { fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  gap: { flexGrow: 1 },
});

interface Notice {
  intent: "info" | "error";
  text: string;
}

/** The code for files is fetched when it is first needed. */
const files = (): Promise<typeof import("./files")> => import("./files");

/** The strip above the grid: open a file, download a copy, and links. */
export function Bar({ desk }: { desk: Desk }): ReactElement {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [notice, setNotice] = useState<Notice>();
  const [question, setQuestion] = useState<QuestionProps>();

  async function perform(work: () => Promise<string | void>): Promise<void> {
    setBusy(true);
    setNotice(undefined);
    try {
      const text = await work();
      if (text) setNotice({ intent: "info", text });
    } catch (error) {
      setNotice({ intent: "error", text: messageOf(error) });
    } finally {
      setBusy(false);
    }
  }

  /** Resolves to the label of the button pressed, or to undefined for Cancel. */
  async function ask<Answer extends string>(
    title: string,
    text: string,
    answers: Answer[],
  ): Promise<Answer | undefined> {
    const answer = await new Promise((onAnswer) => setQuestion({ title, text, answers, onAnswer }));
    setQuestion(undefined);
    return answers.find((each) => each === answer);
  }

  /** False if the user cancelled. */
  async function download(): Promise<boolean> {
    const { downloadCopy, usesOurFunctions } = await files();
    const answer = usesOurFunctions(desk.workbook)
      ? await ask(
          "Keep the TP formulas?",
          "They work only where Transport Planner is loaded, as it is here. Saved as values, their answers show in any spreadsheet, with each formula in a note, but no longer follow your table.",
          ["Save as values", "Keep formulas"],
        )
      : "Keep formulas";
    if (!answer) return false;
    await downloadCopy(desk.workbook, answer === "Save as values");
    desk.markSaved();
    return true;
  }

  async function mayClose(): Promise<boolean> {
    if (!desk.edited) return true;
    const answer = await ask(
      "Keep your changes?",
      "The file will take the place of this workbook, which you have changed.",
      ["Download first", "Discard changes"],
    );
    return answer === "Download first" ? download() : answer === "Discard changes";
  }

  async function open(file: File): Promise<string | void> {
    const { readFile } = await files();
    const { data, finish, decimalSeparator, notice } = await readFile(file);
    if (!(await mayClose())) return;
    await desk.show(data, finish, decimalSeparator);
    return notice;
  }

  return (
    <FluentProvider theme={LIGHT_THEME}>
      <div className={styles.bar}>
        <img src="assets/icon.svg" alt="" width={24} height={24} />
        <span className={styles.title}>Transport Planner</span>
        <Button disabledFocusable={busy} onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <Button disabledFocusable={busy} onClick={() => perform(async () => void (await download()))}>
          Download .xlsx
        </Button>
        {busy && !question && <Spinner size="tiny" aria-label="Working" />}
        <span className={styles.gap} />
        <Link href="help.html" target="_blank">
          Functions
        </Link>
        <Link href="index.html#install" target="_blank">
          Install in Excel
        </Link>
      </div>
      <input
        ref={picker}
        type="file"
        accept=".xlsx,.xlsm,.csv,.tsv,.txt"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          // Otherwise the same file could not be chosen twice running.
          target.value = "";
          if (file) void perform(() => open(file));
        }}
      />
      {notice && (
        <MessageBar intent={notice.intent} shape="square" role={notice.intent === "error" ? "alert" : "status"}>
          <MessageBarBody>{notice.text}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button size="small" onClick={() => setNotice(undefined)}>
                Dismiss
              </Button>
            }
          />
        </MessageBar>
      )}
      {question && <Question key={question.title} {...question} />}
    </FluentProvider>
  );
}
