// A module of its own, so that the default entry and /native number their errors together.
export = { last: 0 };
