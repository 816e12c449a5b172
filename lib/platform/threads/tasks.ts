// The entry point of every worker thread. Each export is a task for `runInThread`.
export * from './estimation-tasks';
export * from './import-tasks';
export * from './label-tasks';
export * from './map-tasks';
export * from './photo-tasks';
export * from './sorting-tasks';
export * from './telemetry-tasks';
export * from './vision-tasks';

export const doNothing = (): null => null;
