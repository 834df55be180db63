/** One small sheet for each kind of thing that a sheet may say, beyond costs, supply and demand. */
import { callFunction } from "../../../src/functions/call";
import { parseOptions, readOptions } from "../../../src/sheet/options";
import { wholeSheet } from "../../../src/sheet/address";
import { findAnywhere, findProblem, readLayout, readRanges } from "../../../src/sheet/read/find";
import { liveArguments, liveLists } from "../../../src/sheet/read/shape";
import {
  at,
  cells,
  find,
  findOne,
  noticesOf,
  numbersOf,
  questionsIn,
  sheet,
  SMALL,
  totalOf,
  workbookOf,
} from "./sheets";

const TABLE = "|Leeds|York|Supply\nA|4|6|30\nB|5|3|40\nDemand|20|45";
const MATRIX = "|Leeds|York\nA|4|6\nB|5|3";
const ROUTES = "From|To|Cost\nA|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3";
const SUPPLY = "\n\nPlant|Supply\nA|30\nB|40";
const AMOUNTS = `${SUPPLY}\n\nShop|Demand\nLeeds|20\nYork|45`;
const LEGS = "From|To|Cost\nA|Hub|1\nB|Hub|2\nHub|Leeds|3\nHub|York|1\nA|Leeds|9\nB|York|9";

const read = async (workbook, options = "", corrections?): Promise<any> => {
  const settings = { ...readOptions(parseOptions(options), "closed"), corrections };
  const readings = await findProblem(workbook, [wholeSheet("Data")], settings);
  expect(readings).toHaveLength(1);
  return readings[0];
};

// The table alone costs 230: A sends 20 to Leeds and 5 to York, and B sends 40 to York.
test.each([
  ["a making cost", "|Leeds|York|Supply|Production cost\nA|4|6|30|1\nB|5|3|40|2\nDemand|20|45", 230 + 25 + 80],
  ["a making cost before the supply", "|Leeds|York|Factory_cost|Output\nA|4|6|1|30\nB|5|3|2|40\nDemand|20|45", 335],
  ["selling prices", `${TABLE}\nSelling price|10|20`, 1100 - 230],
  ["a toll in a matrix", `${TABLE}\n\nToll|Leeds|York\nA|1|1\nB|2|0`, 230 + 25],
  ["a toll in a column", `From|To|Freight|Toll\nA|Leeds|4|1\nA|York|6|1\nB|Leeds|5|2\nB|York|3|0${AMOUNTS}`, 255],
  ["a rate and a fee", `Cost per mile|0.5\nLoading fee|2\n\nMiles${TABLE}`, 115 + 130],
  [
    "a rate for each lane",
    `From|To|Miles|Cost per mile\nA|Leeds|2|2\nA|York|3|2\nB|Leeds|5|1\nB|York|1|3${AMOUNTS}`,
    230,
  ],
  ["fixed costs", "|Leeds|York|Capacity|Fixed cost\nA|4|6|70|100\nB|5|3|70|90\nDemand|20|45", 235 + 90],
  [
    "a site that must stay open",
    "|Leeds|York|Capacity|Fixed cost|Status\nA|4|6|70|100|open\nB|5|3|70|90\nDemand|20|45",
    215 + 190,
  ],
  [
    "sizes in rows",
    `${MATRIX}\n\nPlant|Size|Capacity|Fixed cost\nA|Small|30|10\nA|Large|70|500\nB|Small|40|10\nB|Large|70|500\n\nShop|Demand\nLeeds|20\nYork|45`,
    250,
  ],
  ["a number of sites, and no supply", `Miles|Leeds|York\nA|4|6\nB|5|3\nDemand|20|45\n\nDepots to open|1`, 235],
  ["one limit for every route", `${TABLE}\n\nMaximum per route|30`, 15 * 4 + 15 * 6 + 5 * 5 + 30 * 3],
  [
    "a closed lane",
    `From|To|Cost|Status\nA|Leeds|4|closed\nA|York|6|open\nB|Leeds|5\nB|York|3${AMOUNTS}`,
    100 + 150 + 60,
  ],
  ["a depot's throughput", `${LEGS}${AMOUNTS}\n\nDepot|Throughput\nHub|50`, 280],
  [
    "the headings of TP.DESIGN",
    `${LEGS}\n\nPlace|Supply|Demand|Limit\nA|30||M\nB|40\nHub|||50\nLeeds||20\nYork||45`,
    280,
  ],
  [
    "a matrix for each stage, turned",
    "|A|B\nPort|1|2\nYard|3|1\n\n|Port|Yard\nLeeds|3|5\nYork|4|2" + AMOUNTS,
    20 * 4 + 5 * 5 + 40 * 3,
  ],
  ["routes in one cell", `Route|Cost\nA - Leeds|4\nA - York|6\nB - Leeds|5\nB - York|3${AMOUNTS}`, 230],
  [
    "a matrix for each product",
    `Bolts${MATRIX}\n\nNuts|Leeds|York\nA|1|1\nB|2|2${SUPPLY}\n\nDemand\nShop|Bolts|Nuts\nLeeds|10|5\nYork|20|5`,
    40 + 60 + 10,
  ],
  ["a penalty", "|Leeds|York|Supply\nA|4|6|30\nB|5|3|30\nDemand|20|45\nPenalty|9|50", 15 * 4 + 15 * 6 + 90 + 45],
  [
    "a row of units under a list's header",
    `From|To|Cost\n||£/t\nA|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3${AMOUNTS}`,
    230,
  ],
  ["a column that numbers the rows", "Plant|No.|Leeds|York|Supply\nA|1|4|6|30\nB|2|5|3|40\nDemand||20|45", 230],
  ["a region after each name", "Plant|Region|Leeds|York\nA|North|4|6\nB|North|5|3" + AMOUNTS, 230],
  [
    "a subtotal with no word for it",
    "|Leeds|York|Hull|Supply\nA|4|6|9|30\nB|5|3|9|40\nNorth|9|9|18|70\nC|9|9|1|1\nDemand|20|45|7",
    230 + 1 + 45,
  ],
  [
    "names that are words too",
    "|Lon|Den\nMin|4|6\nTax|5|3\n\nPlant|Supply\nMin|30\nTax|40\n\nShop|Demand\nLon|20\nDen|45",
    230,
  ],
  [
    "an objective that is to be maximised",
    `${TABLE}\n\nPlan|Leeds|York\nA|0|0\nB|0|0\n\nMaximise|=SUMPRODUCT(B2:C3,B7:C8)→0`,
    180 + 100 + 45,
  ],
])("a sheet with %s is solved as it says", async (_, text, total) => {
  const workbook = sheet(text);
  const reading = await findOne(workbook);
  expect([questionsIn(reading), await totalOf(reading)]).toEqual(["", total]);
  expect(await totalOf(await readLayout(workbook, reading.layout, { blanks: "closed" }))).toBe(total);
});

test.each([
  ["Italian", "Origine|Destinazione|Costo|Offerta|Domanda"],
  ["Turkish", "Kaynak|Hedef|Maliyet|Arz|Talep"],
  ["Polish", "Dostawca|Odbiorca|Koszt|Podaż|Popyt"],
  ["Vietnamese", "Nguồn|Điểm đến|Chi phí|Cung|Nhu cầu"],
  ["Chinese", "产地|销地|单位运价|产量|需求量"],
  ["Arabic", "المصدر|الوجهة|التكلفة|العرض|الطلب"],
])("headings may be in %s", async (_, header) => {
  const reading = await findOne(sheet(`${header}\nA|Leeds|4|30|20\nA|York|6|30|45\nB|Leeds|5|40|20\nB|York|3|40|45`));
  expect([numbersOf(reading), reading.notices]).toEqual([SMALL, []]);
});

test.each([
  ["a least amount", `${TABLE}\nMinimum|5|5`, "B5:C5", 230],
  [
    "a fixed cost on each lane",
    `From|To|Cost|Fixed cost\nA|Leeds|4|9\nA|York|6|9\nB|Leeds|5|9\nB|York|3|8${AMOUNTS}`,
    "D2:D5",
    230,
  ],
  ["other costs with the same names", `Freight${TABLE}\n\nReturn cost|Leeds|York\nA|1|7\nB|9|2`, "B7:C8", 230],
  [
    "another stage whose places have the same numbers",
    "Plant|Leeds|York|Supply\n1|4|6|30\n2|5|3|40\nDemand|20|45\n\nDepot|Leeds|York\n1|1|7\n2|9|2",
    "B7:C8",
    230,
  ],
  [
    "another stage whose places have the same letters",
    "From plant|Leeds|York|Supply\nA|4|6|30\nB|5|3|40\nDemand|20|45\n\nFrom depot|Leeds|York\nA|1|7\nB|9|2",
    "B7:C8",
    230,
  ],
])("%s is a question, until it is left out", async (_, text, address, total) => {
  const workbook = sheet(text);
  const [asked] = (await findOne(workbook, "B2")).notices.filter(({ level }) => level === "question");
  expect(asked.area).toEqual(at(address));
  const reading = await read(workbook, "", asked.replies.at(-1));
  expect([questionsIn(reading), await totalOf(reading)]).toEqual(["", total]);
});

test.each([
  ["tons and kg", "|Leeds|York|Supply (t)\nA|4|6|30\nB|5|3|40\nDemand (kg)|20000|45000", 230],
  ["thousands", "|Leeds|York|Supply\nA|4|6|30000\nB|5|3|40000\nDemand (thousands)|20|45", 230_000],
  ["a cost for each kg", "Cost per kg|Leeds|York|Supply (t)\nA|4|6|30\nB|5|3|40\nDemand (t)|20|45", 230_000],
  ["what a depot can pass on, called its supply", `${LEGS}${AMOUNTS}\n\nDepot|Supply\nHub|50`, 280],
  [
    "a misspelt name with its own amount",
    "From|To|Cost|Supply|Demand\nA|Leeds|4|30|20\nA|York|6|30|45\nB|Leeds|5|40|20\nB|Yrok|3|40|45\nC|York|9|0|45",
    230,
  ],
])("a sheet with %s is asked about, and the first reply settles it", async (_, text, total) => {
  const workbook = sheet(text);
  const [asked] = (await findOne(workbook)).notices.filter(({ level }) => level === "question");
  const reading = await read(workbook, "", asked.replies[0]);
  expect([questionsIn(reading), await totalOf(reading)]).toEqual(["", total]);
});

test.each([
  ["an amount in per cent", TABLE.replace("|45", "|45%"), "C4 is in per cent"],
  [
    "demand for each month",
    `${MATRIX}${SUPPLY}\n\nMonth|Shop|Demand\nJan|Leeds|9\nJan|York|9\nFeb|Leeds|9\nFeb|York|9`,
    "each month",
  ],
  ["amounts that fit nothing", `${MATRIX}\n\nPlant|Supply\nP|1\nQ|2\nR|3`, "the supply in B6:B8 fits neither"],
  ["bounds that match nothing", `${MATRIX}\n\nP|0|<=|30\nQ|0|<=|40\nR|0|>=|65`, "D5:D7 fits neither"],
  [
    "a second tableau that goes on from the first",
    `${TABLE}\n\n|Bath|Hull|Supply\nLeeds|1|2|20\nYork|2|1|45\nDemand|30|35`,
    "another stage",
  ],
  ["scores", "Scores|Cut|Sew\nAnn|4|6\nBob|5|3", "the most, or the least"],
])("a sheet with %s is asked about", async (_, text, message) => {
  expect(questionsIn(await findOne(sheet(text), "B2"))).toContain(message);
});

test("where relaying changes nothing, a square matrix is shipped direct without a question", async () => {
  const square = (far) => sheet(`|P|Q|R|Supply\nP|0|1|${far}|9\nQ|1|0|1|0\nR|${far}|1|0|0\nDemand|0|0|9`);
  expect((await findOne(square(2))).notices).toEqual([]);
  expect(questionsIn(await findOne(square(5)))).toContain("That gives 18, and shipping direct gives 45");
  expect(await totalOf(await findOne(square("M")))).toBe(18);
});

test("all unmatched names come at once, each with a sensible suggestion, and accepting them reads the problem", async () => {
  const workbook = sheet(
    `From|To|Cost\nA|Acme Foods|4\nA|Yrok|6\nB|Acme Foods|5\nB|York|3\nB|Eagle Foods|1${SUPPLY}\n\nShop|Demand\nEagle Foods|0\nAcme Foods Inc|20\nYork|45`,
  );
  const fault = await find(workbook).catch((error) => error);
  expect(fault.replies[0].pairs).toEqual([
    ["Acme Foods", "Acme Foods Inc"],
    ["Yrok", "York"],
  ]);
  expect(await totalOf(await read(workbook, "", fault.replies[0]))).toBe(230);
});

test("unknown headings that leave a role open are listed, with a reply for each", async () => {
  const workbook = sheet(
    "From|To|Cost|Tarjonta|Kysyntä\nA|Leeds|4|30|20\nA|York|6|30|45\nB|Leeds|5|40|20\nB|York|3|40|45",
  );
  const fault = await find(workbook).catch((error) => error);
  expect(fault.message).toContain('D2:D5 ("Tarjonta"), E2:E5 ("Kysyntä")');
  const roles = fault.replies
    .filter(({ label }) => /Tarjonta is the supply|Kysyntä is the demand/.test(label))
    .flatMap((reply) => reply.roles);
  expect(numbersOf(await read(workbook, "", { roles }))).toEqual(SMALL);
});

test("picking the ranges turns a question into a warning, and loses none", async () => {
  const workbook = sheet("|Leeds|York|Supply (t)|Production cost\nA|4|6|30|1\nB|5|3|40|2\nDemand (kg)|20|45");
  const reading = await readRanges(
    workbook,
    { costs: at("B2:C3"), supply: at("D2:D3"), demand: at("B4:C4") },
    { blanks: "closed" },
  );
  expect(reading.notices.map(({ level }) => level)).toEqual(["warning", "warning"]);
  expect(noticesOf(reading)).toMatch(/units differ.*"Production cost", is not used/);
});

test("a problem takes nothing from a sheet that has one of its own, though they share names", async () => {
  const workbook = workbookOf({
    Data: cells(TABLE),
    Next: cells("|Leeds|York|Supply|Fixed cost\nA|1|1|70|9\nB|2|2|70|9\nDemand|20|45"),
    Lanes: cells("From|To|Cost\nLeeds|Bath|1\nKiln|Bath|2\n\nPlant|Supply\nLeeds|5\nKiln|5\n\nShop|Demand\nBath|8"),
    Jobs: cells("|Cut|Sew\nAnn|4|6\nBob|5|3"),
  });
  const totals = ["Data!B2", "Lanes!C2", "Jobs!B2"].map(async (cell) => totalOf(await findOne(workbook, cell)));
  expect(await Promise.all(totals)).toEqual([230, 11, 7]);
});

test("a fault in one table or sheet does not hide a sound table elsewhere", async () => {
  const faulty = "|Bath|Hull|Supply\nP|1|ask|9\nQ|2|2|9\nDemand|5|5";
  const [elsewhere] = await findAnywhere(workbookOf({ Draft: cells(faulty), Data: cells(TABLE) }), {
    blanks: "closed",
  });
  for (const reading of [await findOne(sheet(`${faulty}\n\n\n${TABLE}`)), elsewhere]) {
    expect([numbersOf(reading), noticesOf(reading)]).toEqual([SMALL, expect.stringContaining('C2 holds "ask"')]);
  }
});

test("a model with a column for each variable is no table of costs", async () => {
  const row = (line, terms, bound) => `${terms}|=SUMPRODUCT(A1:D1,A${line}:D${line})→0|<=|${bound}`;
  const text = [
    "0|0|0|0",
    "4|6|5|3|=SUMPRODUCT(A1:D1,A2:D2)→0",
    row(3, "1|1||", 30),
    row(4, "||1|1", 40),
    row(5, "1||1|", 20),
  ];
  await expect(find(sheet(text.join("\n")), "A2")).rejects.toThrow("a column for each variable");
});

test("a formula notices supply and demand given the wrong way round", async () => {
  const result = await callFunction("COST", [cells(MATRIX), cells("Demand|20|45"), cells("Supply\n30\n40")]);
  expect(result).toMatchObject({
    error: "#VALUE!",
    message: expect.stringContaining("supply argument is headed as demand"),
  });
});

test("today's amounts and the places' coordinates are read for the result", async () => {
  const reading = await findOne(
    sheet(
      `${ROUTES.replace("Cost\nA|Leeds|4", "Cost|Current volume\nA|Leeds|4|20")}\n\nPlant|Lat|Lon|Supply\nA|53.8|-1.5|30\nB|51|0|40\n\nShop|Demand\nLeeds|20\nYork|45`,
    ),
  );
  expect([reading.current[0][0], reading.coordinates.get("A")]).toEqual([20, { latitude: 53.8, longitude: -1.5 }]);
});

test.each(["B8", "C9", "B11"])(
  "a click at %s, in or by a plan that our formula spills, means its table",
  async (click) => {
    const rows = cells("|Leeds|York|Hull|Supply\nA|6|10|14|50\nB|12|19|21|50\nC|15|14|17|50\nDemand|30|40|55");
    rows.push([], [], [null, { formula: "=TP.PLAN(A1:E5)", value: 5 }, 40, 5], [null, 25, 0, 0], [null, 0, 0, 50]);
    expect(await totalOf(await findOne(workbookOf({ Data: rows }), click))).toBe(1650);
  },
);

test.each([
  ["M", 20 * 5 + 20 * 3 + 25 * 6],
  ["-", 230],
])("a toll of M closes its route, and a dash is none: %s", async (toll, total) => {
  const routes = `From|To|Freight|Toll\nA|Leeds|4|${toll}\nA|York|6|0\nB|Leeds|5|0\nB|York|3|0`;
  expect(await totalOf(await read(sheet(routes + AMOUNTS)))).toBe(total);
});

describe("a plant that stands on several rows", () => {
  const sizes = (small, large) =>
    `Plant|Capacity|Fixed cost|Production cost\nA|30|0|${small}\nA|70|500|${large}\nB|40|0|2`;
  const goods = (bolts, nuts) =>
    `Plant|Product|Supply|Production cost\nA|Bolts|10|${bolts}\nA|Nuts|20|${nuts}\nB|Bolts|40|2`;
  const withPlants = (plants) => read(sheet(`${ROUTES}\n\n${plants}\n\nShop|Demand\nLeeds|20\nYork|45`));

  test.each([sizes(1, 1), sizes("", 1), goods(1, 1)])("has its making cost counted once", async (plants) =>
    expect(await totalOf(await withPlants(plants))).toBe(230 + 25 + 80),
  );

  test.each([sizes(9, 1), goods(9, 1)])("is refused two making costs", (plants) =>
    expect(withPlants(plants)).rejects.toThrow(/D9 gives A another cost for each unit sent out than D8/),
  );
});

test("a depot whose status is closed passes nothing", async () => {
  const routes = "From|To|Cost\nA|North|1\nA|South|2\nNorth|Leeds|1\nSouth|Leeds|2";
  const depots = "Depot|Throughput|Status\nNorth|100|closed\nSouth|100|open";
  const reading = await read(sheet(`${routes}\n\nPlant|Supply\nA|70\n\n${depots}\n\nShop|Demand\nLeeds|20`));
  expect(await totalOf(reading)).toBe(80);
  const { places }: any = liveLists(reading);
  expect(places.find(([name]) => name === "North")[3]).toBe(0);
});

test("live formulas do not add up a price that stands on each order", async () => {
  const orders = "Shop|Demand|Price\nLeeds|10|9\nLeeds|10|9\nYork|45|8";
  expect(liveLists(await read(sheet(`${ROUTES}${SUPPLY}\n\n${orders}`)))).toHaveProperty("refusal");
});

test("a toll of x is refused, since it could be none or a closed route", async () => {
  const routes = "From|To|Freight|Toll\nA|Leeds|4|x\nA|York|6|1\nB|Leeds|5|0\nB|York|3|0";
  await expect(read(sheet(routes + AMOUNTS))).rejects.toThrow(/D2 holds "x"/);
});

test("a route's status that is not known is warned of", async () => {
  const routes = "From|To|Cost|Status\nA|Leeds|4|suspended\nA|York|6|open\nB|Leeds|5|\nB|York|3|open";
  expect(noticesOf(await read(sheet(routes + AMOUNTS)))).toMatch(
    /^A route whose status is "suspended" may be used[^A]*$/,
  );
});

test("limits that were picked below a list are read where they stand", async () => {
  const workbook = sheet(`${ROUTES}${AMOUNTS}\n\n|||||99\n|||||99\n|||||99\n|||||35`);
  const picked = { costs: "C2:C5", from: "A2:A5", to: "B2:B5", supply: "A8:B9", demand: "A12:B13", maxima: "F15:F18" };
  const ranges: any = Object.fromEntries(Object.entries(picked).map(([name, address]) => [name, at(address)]));
  expect(await totalOf(await readRanges(workbook, ranges, { blanks: "closed" }))).toBe(230 + 5 * 3);
});

const DEMAND = "\n\nShop|Demand\nLeeds|20\nYork|45";
const limited = (heading, limit) =>
  `From|To|Cost|${heading}\nA|Leeds|4|\nA|York|6|${limit}\nB|Leeds|5|\nB|York|3|${AMOUNTS}`;

test.each([
  ["a least volume", limited("Volume (min)", 10), 230 + 5 * 3],
  ["a most volume", limited("Volume (max)", "").replace("York|3|", "York|3|35"), 230 + 5 * 3],
  ["a most in a matrix", `${TABLE}\n\nShipments (max)|Leeds|York\nA|99|99\nB|99|35`, 230 + 5 * 3],
  ["a least capacity", limited("Capacity (min)", 10), 230 + 5 * 3],
  ["minutes", limited("Loading (min)", 10), 230],
  ["minutes of shipping", limited("Shipping (min)", 10), 230],
  ["a fixed cost", `${ROUTES}\n\nPlant|Supply|Cost (fixed)\nA|30|10\nB|40|20${DEMAND}`, 230 + 30],
])("brackets in a heading may say %s", async (_, text, total) =>
  expect(await totalOf(await read(sheet(text)))).toBe(total),
);

test.each([
  ["a supply and a throughput", "Plant|Supply|Throughput|Rent|Overhead\nA|30|99|10|20\nB|40|99|1|2"],
  ["a row for each product", "Plant|Product|Supply|Rent|Overhead\nA|Bolts|10|10|20\nA|Nuts|20|10|20\nB|Bolts|40|1|2"],
])("two columns of fixed costs count once each, beside %s", async (_, plants) =>
  expect(await totalOf(await read(sheet(`${ROUTES}\n\n${plants}${DEMAND}`)))).toBe(230 + 33),
);

describe("a figure for how many sites open", () => {
  const withFigures = (figures, corrections?) =>
    read(sheet(`${figures}\n\n${ROUTES}\n\nPlant|Supply|Fixed cost\nA|70|100\nB|70|100${DEMAND}`), "", corrections);

  test.each([
    ["Plants to open|2", { min: 2, max: 2 }],
    ["Plants to open|2\nDays in a year|365", { min: 2, max: 2 }],
    ["Plants to open (max)|2", { max: 2 }],
    ["Plants to open, up to|2", { max: 2 }],
    ["Plants to open|>=|2", { min: 2 }],
    ["Plants (min)|2", { min: 2 }],
    ["Min plants|2", { min: 2 }],
    ["Plants open today|2", undefined],
    ["Trucks needed at plant|2", undefined],
    ["Min plants to open|1\nMax plants to open|2", { min: 1, max: 2 }],
  ])("is read from %j", async (figures, open) => expect((await withFigures(figures)).network.open).toEqual(open));

  test("is asked for where there are two", async () =>
    expect(questionsIn(await withFigures("Plants open|1\nPlants wanted|2"))).toMatch(/B1.* is not used.*B2/));

  test("is refused where two are picked", () => {
    const roles = ["B1", "B2"].map((address) => ({ role: "open", area: at(address) }));
    return expect(withFigures("Plants open|1\nPlants wanted|2", { roles })).rejects.toThrow(/B2 is a second number/);
  });

  test("is not a limit on each site", async () => {
    const reading = await withFigures("Max units per plant|50");
    expect([reading.network.open, noticesOf(reading)]).toEqual([undefined, expect.stringContaining("is not used")]);
  });
});

describe("mills with no supply, ahead of depots", () => {
  const stages = (depots, north = "North") =>
    sheet(
      `From|To|Cost\nNorth Mill|North|1\nNorth Mill|South|2\nNorth|Leeds|1\n${north}|York|4\nSouth|Leeds|3\nSouth|York|1\n\n${depots}${DEMAND}`,
    );
  const total = 20 * 2 + 45 * 3 + 30;

  test("send what is needed where the depots are to be chosen", async () => {
    const reading = await read(stages("Depot|Capacity|Fixed cost\nNorth|50|10\nSouth|50|20"));
    expect([questionsIn(reading), await totalOf(reading)]).toEqual(["", total]);
    expect(noticesOf(reading)).toContain("No supply is given for North Mill");
  });

  test("are otherwise refused, and not taken for a depot that they ship to", () =>
    expect(read(stages("Depot|Capacity\nNorth|50\nSouth|50"))).rejects.toThrow(
      /"North Mill", which is in no table of supply or demand\. Give/,
    ));

  test("do not let a misspelt depot pass for one more", async () => {
    const workbook = stages("Depot|Fixed cost\nNorth|10\nSouth|20", "Norht");
    const [asked] = (await read(workbook)).notices.filter(({ level }) => level === "question");
    expect(asked.message).toBe('Is "Norht" in A5 the same place as "North"?');
    expect(await totalOf(await read(workbook, "", asked.replies[0]))).toBe(total);
  });
});

test("a band of prices is no limit", async () =>
  expect((await read(sheet(limited("Up to 100 kg", 7)))).problem.maxima).toBeUndefined());

test("distances under another word for the sources are no further stage", async () => {
  const distances = "Distance\nSite|Leeds|York\nA|91|19\nB|79|35";
  expect(questionsIn(await read(sheet(`Plant${TABLE}\n\n${distances}`)))).toBe("");
});

test("two costs on arrival add up, even if they are equal", async () => {
  const shops = "Shop|Demand|Unloading cost|Duty\nLeeds|20|1|1\nYork|45|1|1";
  expect(await totalOf(await read(sheet(`${ROUTES}${SUPPLY}\n\n${shops}`)))).toBe(230 + 2 * 65);
});

test.each(["A|30|28\nB|40|", "A|30|30\nB|40|40"])("a plant's minimum is asked about: %j", async (plants) =>
  expect(questionsIn(await read(sheet(`${ROUTES}\n\nPlant|Supply|Minimum output\n${plants}${DEMAND}`)))).toMatch(
    /"Minimum output", is not used/,
  ),
);

describe("one product never stands in for another", () => {
  const PLANTS = "\n\nPlant|Product|Supply\nA|Bolts|70\nB|Nuts|50\n\n";
  const routes = `${ROUTES}\nA|Hull|1\nB|Hull|9`;

  test.each([
    ["Shop|Product|Demand\nLeeds|Bolts|20\nYork|Bolts|45\nHull|Nuts|10", 350 + 90],
    ["Shop|Demand|Product\nLeeds|20|Bolts\nYork|45|Bolts\nHull|10|Nuts", 350 + 90],
    ["Shop|Product|Demand\nLeeds|Bolts|20\nYork|Bolts|45\nHull|Bolts|5", 350 + 5],
  ])("in %j", async (shops, total) => expect(await totalOf(await read(sheet(routes + PLANTS + shops)))).toBe(total));

  test("in the costs", () => {
    const costs = "From|To|Product|Cost\nA|Leeds|Bolts|4\nA|York|Bolts|6\nB|Leeds|Bolts|5\nB|York|Bolts|3";
    const shops = "Shop|Product|Demand\nLeeds|Bolts|20\nYork|Bolts|45\nYork|Nuts|5";
    return expect(read(sheet(`${costs}${SUPPLY}\n\n${shops}`))).rejects.toThrow(/"Nuts", which has no costs/);
  });
});

describe("a column that says what is open", () => {
  const [ONLY_A, ONLY_B, BOTH] = [350, 235, 215];
  const PLANTS = "\n\nPlant|Supply\nA|70\nB|70";
  const sites = (heading, a, b) =>
    sheet(`${ROUTES}\n\nPlant|Supply|Fixed cost|${heading}\nA|70|100|${a}\nB|70|100|${b}${DEMAND}`);

  test.each([
    ["Must close", "no", "yes", ONLY_A + 100],
    ["Must open", "yes", "no", BOTH + 200],
    ["Closed", "", "x", ONLY_A + 100],
    ["Available", "yes", "yes", ONLY_B + 100],
    ["Available", "yes", "no", ONLY_A + 100],
  ])("is read by its heading: %s, %s, %s", async (heading, a, b, total) =>
    expect(await totalOf(await read(sites(heading, a, b)))).toBe(total),
  );

  test.each([
    ["Open?", "no"],
    ["Closed?", "yes"],
  ])("closes a route by %s %s", async (heading, word) => {
    const routes = `From|To|Cost|${heading}\nA|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3|${word}`;
    expect(await totalOf(await read(sheet(routes + PLANTS + DEMAND)))).toBe(ONLY_A);
  });

  test.each([
    "Plant|Status\nA|open\nB|closed",
    "Plant|Allowed\nB|no",
    "Plant|Handling cost|Status\nA|0|open\nB|1|closed",
  ])("may stand apart from the amounts: %j", async (table) =>
    expect(await totalOf(await read(sheet(`${ROUTES}${PLANTS}${DEMAND}\n\n${table}`)))).toBe(ONLY_A),
  );

  test.each(["Open?", "Current status"])("is asked about under %s, which may only report", async (heading) => {
    const workbook = sites(heading, "open", "closed");
    const [{ replies }] = (await read(workbook)).notices.filter(({ level }) => level === "question");
    const readings = await Promise.all(replies.map((reply) => read(workbook, "", reply)));
    expect(readings.map(questionsIn)).toEqual(["", ""]);
    expect(await Promise.all(readings.map((reading) => totalOf(reading)))).toEqual([ONLY_A + 100, ONLY_B + 100]);
  });

  test("is asked about where it stands apart from sites to choose", async () => {
    const text = `${ROUTES}\n\nPlant|Supply|Fixed cost\nA|70|100\nB|70|100${DEMAND}\n\nPlant|Status\nA|open\nB|closed`;
    expect(questionsIn(await read(sheet(text)))).toMatch(/B16:B17.* an earlier plan/);
  });

  test("is asked about where formulas work it out", async () => {
    const rows = cells(`${ROUTES}\n\nPlant|Supply|Fixed cost|Status\nA|70|100\nB|70|100${DEMAND}`);
    rows[7][3] = { formula: '=IF(K1>0,"open","closed")', value: "open" };
    rows[8][3] = { formula: '=IF(K2>0,"open","closed")', value: "closed" };
    expect(questionsIn(await read(workbookOf({ Data: rows })))).toMatch(/D8:D9.* an earlier plan/);
  });

  test("warns of a word that is not known", async () =>
    expect(noticesOf(await read(sites("Status", "open", "mothballed")))).toMatch(/"mothballed" may be used/));

  test.each([
    `${PLANTS}\n\nShop|Demand|Status\nLeeds|20|cancelled\nYork|45|open`,
    "\n\nPlace|Supply|Demand|Status\nA|70||open\nB|70||open\nLeeds||20|closed\nYork||45|open",
  ])("warns that it closes no customer: %j", async (places) =>
    expect(noticesOf(await read(sheet(ROUTES + places)))).toContain("closes no customer"),
  );
});

describe("a column that speaks of closing in its own words", () => {
  const sites = (heading, a, b) =>
    sheet(`${ROUTES}\n\nPlant|Supply|Fixed cost|${heading}\nA|70|100|${a}\nB|70|100|${b}${DEMAND}`);

  test.each([
    ["Status", "Candidate", "Closed (flood)", 450],
    ["Status", "Open - lease to 2030", "Open, for now", 415],
    ["Force open", 1, 1, 415],
    ["Force open", 0, 1, 335],
    ["Must close (1 = yes)", 0, 1, 450],
  ])("binds the plan: %s, %s, %s", async (heading, a, b, total) => {
    const reading = await read(sites(heading, a, b));
    expect([await totalOf(reading), noticesOf(reading)]).toEqual([total, ""]);
  });

  test.each([
    ["Status", /"Closed in June" may be used/],
    ["Notes", /speaks of sites being open or closed/],
  ])("is warned of under %s", async (heading, words) =>
    expect(noticesOf(await read(sites(heading, "", "Closed in June")))).toMatch(words),
  );

  test("is passed over where it says something else", async () =>
    expect(noticesOf(await read(sites("Notes", "Open plan office", "Close to the port")))).toBe(""));

  test("is asked about where only its heading is strange", async () => {
    const workbook = sites("Decision", "Keep", "Close");
    const [{ replies }] = (await read(workbook)).notices.filter(({ level }) => level === "question");
    const readings = await Promise.all(replies.map((reply) => read(workbook, "", reply)));
    expect(readings.map(noticesOf)).toEqual(["", ""]);
    expect(await Promise.all(readings.map((reading) => totalOf(reading)))).toEqual([450, 335]);
  });
});

describe("a part of the cost in per cent", () => {
  const withShare = (heading, share) => {
    const rows = cells(`${limited(heading, "")}`);
    for (let row = 1; row <= 4; row++) rows[row][3] = share;
    return workbookOf({ Data: rows });
  };

  test.each([
    ["Fuel surcharge (%)", 10],
    ["Fuel surcharge", { value: 0.1, format: "0%" }],
    ["Fuel surcharge", "10%"],
  ])("is asked about, and may be a share of the freight: %s, %j", async (heading, share) => {
    const workbook = withShare(heading, share);
    const [{ message, replies }] = (await read(workbook)).notices.filter(({ level }) => level === "question");
    expect(message).toMatch(/^D2:D5.* is in per cent/);
    const readings = await Promise.all(replies.map((reply) => read(workbook, "", reply)));
    expect(readings.map(questionsIn)).toEqual(["", "", ""]);
    expect(await Promise.all(readings.slice(0, 2).map((reading) => totalOf(reading)))).toEqual([253, 230]);
  });

  test("may be written either way where it is small", async () => {
    const workbook = withShare("Fuel surcharge (%)", 0.5);
    const [{ replies }] = (await read(workbook)).notices.filter(({ level }) => level === "question");
    const totals = replies.slice(0, 2).map(async (reply) => totalOf(await read(workbook, "", reply)));
    expect(await Promise.all(totals)).toEqual([231.15, 345]);
  });

  test("is not taken for ten times the freight", async () => {
    const roles = [{ role: "surcharge", area: at("D2:D5") }];
    expect(questionsIn(await read(withShare("Fuel", 10), "", { roles }))).toContain("Does 5 mean 5%?");
  });

  test("is asked about at a place", async () =>
    expect(
      questionsIn(await read(sheet(`${ROUTES}\n\nPlant|Supply|Handling cost (%)\nA|30|2\nB|40|3${DEMAND}`))),
    ).toContain("is in per cent"));

  test("is money where the heading only names a rate of tax", async () =>
    expect(questionsIn(await read(withShare("Toll with 20% VAT", 1)))).toBe(""));
});

test.each(["k€", "kEUR", "M€", "PLN", "CHF"])(
  "fixed costs in %s beside freight in euros are asked about",
  async (unit) => {
    const text = `${ROUTES.replace("Cost", "Cost (€)")}\n\nPlant|Supply|Fixed cost (${unit})\nA|70|4\nB|70|9${DEMAND}`;
    expect(questionsIn(await read(sheet(text)))).toContain("The units differ");
  },
);

test.each(["Bolts|Nuts", "Bolts (pallets)|Nuts (pallets)", "Bolts demand (kg)|Nuts demand (kg)"])(
  "a column of demand for each product may stand anywhere: %s",
  async (headings) => {
    const workbook = workbookOf({
      Lanes: cells("From|To|Product|Cost\nA|Leeds|Bolts|4\nA|Leeds|Nuts|7\nA|York|Bolts|6\nA|York|Nuts|1"),
      Plants: cells("Plant|Product|Supply\nA|Bolts|70\nA|Nuts|50"),
      Shops: cells(`Demand\nAs of March\n\nShop|${headings}\nLeeds|20|10\nYork|45|5`),
    });
    const [reading] = await findAnywhere(workbook, { blanks: "closed" });
    expect(await totalOf(reading)).toBe(80 + 70 + 270 + 5);
  },
);

test("a rate and a cost for the same thing are not added up unasked", async () => {
  const plants = "Plant|Supply|Labour rate|Labour cost\nA|30|18|36\nB|40|20|10";
  expect(questionsIn(await read(sheet(`${ROUTES}\n\n${plants}${DEMAND}`)))).toContain('"Labour cost", is not used');
});

test("totals of what each line costs are not its supply and demand", async () => {
  const rows = cells("Cost|Leeds|York|Total\nA|4|6\nB|5|3\nTotal\n\nSent|Leeds|York\nA|20|5\nB|0|40");
  rows[1][3] = { formula: "=SUMPRODUCT(B2:C2,B7:C7)", value: 110 };
  rows[2][3] = { formula: "=SUMPRODUCT(B3:C3,B8:C8)", value: 120 };
  rows[3][1] = { formula: "=SUMPRODUCT(B2:B3,B7:B8)", value: 80 };
  rows[3][2] = { formula: "=SUMPRODUCT(C2:C3,C7:C8)", value: 150 };
  const reading = await read(workbookOf({ Data: rows }));
  expect(questionsIn(reading)).toContain("no supply or demand was found");
});

test("nor are a PivotTable's grand totals", async () => {
  const reading = await read(sheet("Team|Day|Night|Grand Total\nRed|8|6|7.5\nBlue|5|9|6\nGrand Total|7|8|7.2"));
  expect([reading.ranges.supply, noticesOf(reading)]).toEqual([undefined, expect.stringContaining("assignment")]);
});

test("DESIGN refuses a column in per cent", async () => {
  const routes = cells("From|To|Cost|Fuel surcharge (%)\nA|Leeds|4|10");
  expect(await callFunction("DESIGN", [routes, cells("Place|Supply|Demand\nA|30|0\nLeeds|0|20")])).toMatchObject({
    message: expect.stringContaining('"Fuel surcharge (%)" is in per cent'),
  });
});

test("live formulas follow a surcharge", async () => {
  const roles = [{ role: "surcharge", area: at("D2:D5") }];
  const { routes }: any = liveLists(await read(sheet(limited("Fuel", 0.5)), "", { roles }));
  expect(routes.map((route) => route[2])).toContainEqual({ formula: "=Data!$C$3*(1+Data!$D$3)", result: 9 });
});

test("live formulas name the amounts that stand apart from their names", async () => {
  const shops = "Shop|Region|Demand\nLeeds|North|20\nYork|North|45";
  expect(liveArguments(await read(sheet(`${ROUTES}${SUPPLY}\n\n${shops}`)))).toEqual({
    refusal: expect.stringContaining("Move the demand in Data!C12:C13 directly beside its names, in A12:A13."),
  });
});

test("one product's demand in two units is not dropped in silence", async () => {
  const workbook = workbookOf({
    Lanes: cells("From|To|Product|Cost\nA|Leeds|Bolts|4\nA|Leeds|Nuts|7\nA|York|Bolts|6\nA|York|Nuts|1"),
    Plants: cells("Plant|Product|Supply\nA|Bolts|70\nA|Nuts|50"),
    Shops: cells("Demand\nShop|Bolts|Nuts|Milk (cases)|Milk (pallets)\nLeeds|20|10|3|1\nYork|45|5|7|2"),
  });
  const [reading] = await findAnywhere(workbook, { blanks: "closed" });
  expect(noticesOf(reading)).toContain('"Milk (cases)", is not used');
});
