// A module of its own, so that the default entry and /native number their errors together.
export default { last: 0 };
