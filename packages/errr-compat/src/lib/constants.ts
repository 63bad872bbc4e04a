export default {
  templates: { StackDebugParamsTemplate: '%s\n\n%s%s', AppendToTemplate: '%s\n\n%s\n\n%s' },
  StackTraceDelimiter: '     ------------------------- FROM -------------------------',
  DebugPrefix: 'Debug Params: ',
};
