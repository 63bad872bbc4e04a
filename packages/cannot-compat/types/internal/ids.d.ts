declare const ids: { last: number };

export = ids;
