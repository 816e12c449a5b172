export const DEMO_PLAN = { seed: 1, populationSize: 60, seasons: [2021, 2022, 2023, 2024], detection: 0.09 };
