export const templates: { StackDebugParamsTemplate: string; AppendToTemplate: string };
export const StackTraceDelimiter: string;
export const DebugPrefix: string;
