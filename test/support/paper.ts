/** Goyal's example (1984), as Balakrishnan (1990) prints it. */
export const PAPER = {
  costs: [
    [6, 10, 14],
    [12, 19, 21],
    [15, 14, 17],
  ],
  supply: [50, 50, 50],
  demand: [30, 40, 55],
};

export const PAPER_TABLE = [
  [null, "Leeds", "York", "Hull", "Supply"],
  ["Plant A", 6, 10, 14, 50],
  ["Plant B", 12, 19, 21, 50],
  ["Plant C", 15, 14, 17, 50],
  ["Demand", 30, 40, 55, null],
];

export const PAPER_OPTIMUM = [
  [5, 40, 5],
  [25, 0, 0],
  [0, 0, 50],
];
