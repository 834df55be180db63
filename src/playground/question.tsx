import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactElement } from "react";

export interface QuestionProps {
  title: string;
  text: string;
  /** The first is the safe one. Cancel is added. */
  answers: string[];
  onAnswer(answer?: string): void;
}

export function Question({ title, text, answers, onAnswer }: QuestionProps): ReactElement {
  return (
    <Dialog open onOpenChange={() => onAnswer()}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{title}</DialogTitle>
          <DialogContent>{text}</DialogContent>
          <DialogActions fluid>
            {answers.map((answer, position) => (
              <Button
                key={answer}
                appearance={position === 0 ? "primary" : "secondary"}
                onClick={() => onAnswer(answer)}
              >
                {answer}
              </Button>
            ))}
            <Button onClick={() => onAnswer()}>Cancel</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
