import {
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Pending } from "./context";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  card: {
    padding: tokens.spacingHorizontalM,
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  text: { margin: 0, overflowWrap: "anywhere" },
  hint: {
    margin: 0,
    overflowWrap: "anywhere",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
  },
});

interface Children {
  children?: ReactNode;
}

export const Stack = ({ children }: Children): ReactElement => <div className={useStyles().stack}>{children}</div>;

export const Row = ({ children }: Children): ReactElement => <div className={useStyles().row}>{children}</div>;

export const Paragraph = ({ children }: Children): ReactElement => <p className={useStyles().text}>{children}</p>;

export const Hint = ({ children }: Children): ReactElement => <p className={useStyles().hint}>{children}</p>;

export function Card({ title, children }: Children & { title: string }): ReactElement {
  const styles = useStyles();
  return (
    <section className={mergeClasses(styles.stack, styles.card)} aria-label={title}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </section>
  );
}

interface MessageProps extends Children {
  intent: "info" | "warning" | "error" | "success";
  actions?: ReactNode;
}

export function Message({ intent, actions, children }: MessageProps): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={styles.text}>{children}</MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}

/** Shows a spinner, then a job's fault or what `children` makes of its result. */
export function Await<Result>({
  job,
  children,
}: {
  job: Pending<Result>;
  children: (result: Result) => ReactNode;
}): ReactElement {
  if (job.fault !== undefined) return <Message intent="warning">{job.fault}</Message>;
  if (job.result === undefined) return <Spinner size="tiny" label="Working…" delay={200} />;
  return <>{children(job.result)}</>;
}
