import { Tab, TabList } from "@fluentui/react-components";
import { useState, type ComponentType, type ReactElement } from "react";
import { Lazy } from "./Lazy";
import { Stack } from "./parts";

export default function Tabs({ panels }: { panels: Record<string, ComponentType> }): ReactElement {
  const titles = Object.keys(panels);
  const [open, setOpen] = useState(titles[0]);
  const Panel = panels[open];
  return (
    <Stack>
      <TabList size="small" selectedValue={open} onTabSelect={(_, { value }) => setOpen(String(value))}>
        {titles.map((title) => (
          <Tab key={title} value={title}>
            {title}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-label={open}>
        <Lazy key={open}>
          <Panel />
        </Lazy>
      </div>
    </Stack>
  );
}
