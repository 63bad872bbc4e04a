import type { BErrorClass } from './berror';

const STATUSES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Payload Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  418: 'Im A Teapot',
  421: 'Misdirected Request',
  422: 'Unprocessable Entity',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  509: 'Bandwidth Limit Exceeded',
  510: 'Not Extended',
  511: 'Network Authentication Required',
};

/** `BErrors`: a class for each status, by name and by number. */
export function createHttpErrors(
  BError: BErrorClass,
  codeSuffix: string,
): Record<string, BErrorClass> {
  const classes: Record<string, BErrorClass> = { Error: BError };
  for (const [status, title] of Object.entries(STATUSES)) {
    // Only the 500 has the word in its title, and keeps it in its key and in its short code.
    const isNamedError = title.endsWith('Error');
    const fullTitle = isNamedError ? title : `${title} Error`;
    classes[title.replace(/ /g, '')] = classes[status] = BError.subclass(
      fullTitle.replace(/ /g, ''),
      Number(status),
      status === '418' ? "I'm a teapot Error" : fullTitle,
      title.replace(/ /g, '_').toLowerCase() + (isNamedError ? '' : codeSuffix),
    );
  }
  return classes;
}
