// The entry point of every worker thread. Each export is a task for `runInThread`.
export * from './vision-tasks';
