import seas from "./seas.json" with { type: "json" };

export const TIDE = {
    seas,
    weather: { calm: "TIDE.Calm", gale: "TIDE.Gale" },
    skills: { haul: { label: "TIDE.Haul" }, look: { label: "TIDE.Lookout" } },
    moods: new Map([
        ["merry", { name: "TIDE.Merry", hint: "Quick" }],
        ["sad", { name: "TIDE.Mournful", hint: "Slow" }],
    ]),
    tongues: {
        coast: { label: "TIDE.Coastal", children: { harbour: "TIDE.Harbour" } },
        deep: "TIDE.Deep",
    },
    icons: { calm: "icons/svg/sun.svg", gale: "icons/svg/wind.svg" },
    verses: {},
};
