export interface Profile {
  excelApi: string;
  /** What a custom function receives for an empty cell. */
  blank: 0 | null;
  /** The largest request or response, in bytes. */
  payloadLimit: number;
}

export const PROFILES = {
  "Excel 2021": { excelApi: "1.14", blank: 0, payloadLimit: Infinity },
  "Microsoft 365": { excelApi: "1.20", blank: 0, payloadLimit: Infinity },
  web: { excelApi: "1.20", blank: null, payloadLimit: 5_000_000 },
} satisfies Record<string, Profile>;

export type ProfileName = keyof typeof PROFILES;

export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];
