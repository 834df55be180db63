import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useState, type ComponentType, type KeyboardEvent, type ReactElement } from "react";
import { Lazy } from "./Lazy";
import { Stack } from "./parts";

const useStyles = makeStyles({
  // Four tabs fit a pane of 320 px. They wrap only where the user has enlarged the text.
  list: {
    flexWrap: "wrap",
    "& .fui-Tab": { flexGrow: 1, paddingInline: tokens.spacingHorizontalXXS, columnGap: 0 },
    "& .fui-Tab > span": { fontSize: "13px", paddingInline: 0 },
  },
});

export default function Tabs({ panels }: { panels: Record<string, ComponentType> }): ReactElement {
  const styles = useStyles();
  const titles = Object.keys(panels);
  const [open, setOpen] = useState(0);
  const Panel = panels[titles[open]];

  // Fluent's own arrow keys need hidden elements that take focus, which screen readers trip over and axe rejects.
  function move({ key, currentTarget }: KeyboardEvent<HTMLElement>): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const next = (open + titles.length + (key === "ArrowLeft" ? -1 : 1)) % titles.length;
    currentTarget.querySelectorAll("button")[next].focus();
    setOpen(next);
  }

  return (
    <Stack>
      <TabList
        size="small"
        className={styles.list}
        selectedValue={open}
        onTabSelect={(_, { value }) => setOpen(Number(value))}
        data-tabster={undefined}
        onKeyDown={move}
      >
        {titles.map((title, index) => (
          <Tab key={title} value={index} tabIndex={index === open ? 0 : -1}>
            {title}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-label={titles[open]}>
        <Lazy key={open}>
          <Panel />
        </Lazy>
      </div>
    </Stack>
  );
}
