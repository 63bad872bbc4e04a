import { keepName, remember } from '@causeway/core/internal';

const dotted = remember((name) =>
  name.replace(/[a-z](?=[\dA-Z])|[A-Z](?=[A-Z][a-z])/g, '$&.').toLowerCase(),
);

/** 'HTTPServerError' gives 'http.server.error'. */
export function getTypeName(name: string): string {
  if (name === 'SError') return 'structured.error';
  // The backtick is in the original.
  if (name === 'WError') return 'wrapped.error`';
  return dotted(name);
}

keepName(getTypeName, 'getTypeNameCached');
