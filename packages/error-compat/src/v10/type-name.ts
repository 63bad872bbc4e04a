import { keepName } from '@causeway/core/internal';

const CACHE_SIZE = 256;

const cache = new Map<string, string>();

/** 'HTTPServerError' gives 'http.server.error'. */
export function getTypeName(name: string): string {
  if (name === 'SError') return 'structured.error';
  // The backtick is in the original.
  if (name === 'WError') return 'wrapped.error`';
  let type = cache.get(name);
  if (!type) {
    // Names can come from outside, so the cache starts over when it is full.
    if (cache.size > CACHE_SIZE) cache.clear();
    type = name.replace(/[a-z](?=[\dA-Z])|[A-Z](?=[A-Z][a-z])/g, '$&.').toLowerCase();
    cache.set(name, type);
  }
  return type;
}

keepName(getTypeName, 'getTypeNameCached');
