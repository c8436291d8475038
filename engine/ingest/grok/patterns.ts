const { raw } = String;

const OCTET = raw`(?:25[0-5]|2[0-4][0-9]|[01]?[0-9]{1,2})`;
const HEXTET = '[0-9A-Fa-f]{1,4}';
const LABEL = '[0-9A-Za-z][0-9A-Za-z-]{0,62}';

/** With so many groups before `::`, at most the rest of seven can follow it. The longest forms come first. */
function compressedIpv6(before: number): string {
  const head = before === 0 ? ':' : `(?:${HEXTET}:){${before}}`;
  const withIpv4 = before <= 5 ? [`(?::${HEXTET}){0,${5 - before}}:%{IPV4}`] : [];
  return `${head}(?:${[...withIpv4, `(?::${HEXTET}){1,${Math.max(1, 7 - before)}}`, ':'].join('|')})`;
}

function quoted(mark: string): string {
  return raw`${mark}(?:\\.|[^\\${mark}])*+${mark}`;
}

/** Each name in its short and its long form, where a bar marks the end of the short one. */
function abbreviated(names: string): string {
  return names.replace(/\|(\w+)/g, '(?:$1)?').replaceAll(' ', '|');
}

function logLevels(): string {
  const levels = abbreviated('alert trace debug notice info warn|ing err|or crit|ical fatal severe emerg|ency').split(
    /\|(?=\w)/,
  );
  return levels
    .flatMap((level) => [`[${level[0].toUpperCase()}${level[0]}]${level.slice(1)}`, level.toUpperCase()])
    .join('|');
}

const BASICS = {
  DATA: '.*?',
  GREEDYDATA: '.*',
  SPACE: raw`\s*`,
  NOTSPACE: raw`\S+`,
  WORD: raw`\b\w+\b`,
  INT: '[+-]?[0-9]+',
  POSINT: raw`\b[1-9][0-9]*\b`,
  NONNEGINT: raw`\b[0-9]+\b`,
  BASE10NUM: raw`(?<![0-9.+-])[+-]?+(?>[0-9]+(?:\.[0-9]+)?|\.[0-9]+)`,
  NUMBER: '%{BASE10NUM}',
  BASE16NUM: raw`(?<!\h)[+-]?(?:0x)?\h+`,
  BASE16FLOAT: raw`\b(?<![\h.])[+-]?(?:0x)?(?:\h+(?:\.\h*)?|\.\h+)\b`,
  QUOTEDSTRING: raw`(?<!\\)(?:${['"', "'", '`'].map(quoted).join('|')})`,
  QS: '%{QUOTEDSTRING}',
  UUID: raw`\h{8}(?:-\h{4}){3}-\h{12}`,
  USERNAME: '[a-zA-Z0-9._-]+',
  USER: '%{USERNAME}',
  EMAILLOCALPART: '[a-zA-Z][a-zA-Z0-9_.+-=:]+',
  EMAILADDRESS: '%{EMAILLOCALPART}@%{HOSTNAME}',
  LOGLEVEL: logLevels(),
};

const NETWORK = {
  COMMONMAC: raw`\h{2}(?::\h{2}){5}`,
  WINDOWSMAC: raw`\h{2}(?:-\h{2}){5}`,
  CISCOMAC: raw`\h{4}(?:\.\h{4}){2}`,
  MAC: '%{CISCOMAC}|%{WINDOWSMAC}|%{COMMONMAC}',
  IPV4: raw`(?<![0-9])${OCTET}(?:\.${OCTET}){3}(?![0-9])`,
  IPV6: `(?:(?:${HEXTET}:){7}(?:${HEXTET}|:)|(?:${HEXTET}:){6}%{IPV4}|${[6, 5, 4, 3, 2, 1, 0].map(compressedIpv6).join('|')})(?:%.+)?`,
  IP: '%{IPV6}|%{IPV4}',
  HOSTNAME: raw`\b${LABEL}(?:\.${LABEL})*\.?`,
  IPORHOST: '%{IP}|%{HOSTNAME}',
  HOSTPORT: '%{IPORHOST}:%{POSINT}',
  UNIXPATH: raw`(?:/(?:[\w%!$@:.,+~-]|\\.)*)+`,
  WINPATH: raw`(?>[A-Za-z]+:|\\)(?:\\[^\\?*]*)+`,
  PATH: '(?:%{UNIXPATH}|%{WINPATH})',
  TTY: raw`/dev/(?:pts|tty[pq]?)\w*/?[0-9]+`,
  URIPROTO: raw`[A-Za-z]+(?:\+[A-Za-z+]+)?`,
  URIHOST: '%{IPORHOST}(?::%{POSINT:port})?',
  URIPATH: raw`(?:/[A-Za-z0-9_\-$.+!*'(){},~:;=@#%&]*)+`,
  URIPARAM: raw`\?[A-Za-z0-9_\-$.+!*'(){},~:;=@#%&|/?\[\]<>]*`,
  URIPATHPARAM: '%{URIPATH}%{URIPARAM}?',
  URI: '%{URIPROTO}://(?:%{USER}(?::[^@]*)?@)?%{URIHOST}?%{URIPATHPARAM}?',
};

const DATES = {
  YEAR: raw`(?:\d\d){1,2}`,
  MONTH: raw`\b(?:${abbreviated('Jan|uary Feb|ruary Mar|ch Apr|il May Jun|e Jul|y Aug|ust Sep|tember Oct|ober Nov|ember Dec|ember')})\b`,
  MONTHNUM: '0?[1-9]|1[0-2]',
  MONTHNUM2: '0[1-9]|1[0-2]',
  MONTHDAY: '0[1-9]|[12][0-9]|3[01]|[1-9]',
  DAY: abbreviated('Mon|day Tue|sday Wed|nesday Thu|rsday Fri|day Sat|urday Sun|day'),
  HOUR: '2[0-3]|[01]?[0-9]',
  MINUTE: '[0-5][0-9]',
  SECOND: '(?:[0-5]?[0-9]|60)(?:[:.,][0-9]+)?',
  TIME: '%{HOUR}:%{MINUTE}:%{SECOND}(?![0-9])',
  TZ: '[PMCE][SD]T|UTC',
  DATE_US: '%{MONTHNUM}[/-]%{MONTHDAY}[/-]%{YEAR}',
  DATE_EU: '%{MONTHDAY}[./-]%{MONTHNUM}[./-]%{YEAR}',
  DATE: '%{DATE_US}|%{DATE_EU}',
  DATESTAMP: '%{DATE}[- ]%{TIME}',
  ISO8601_HOUR: '2[0-3]|[01][0-9]',
  ISO8601_SECOND: '%{SECOND}|60',
  ISO8601_TIMEZONE: 'Z|[+-]%{HOUR}:?%{MINUTE}',
  TIMESTAMP_ISO8601:
    '%{YEAR}-%{MONTHNUM}-%{MONTHDAY}[T ]%{ISO8601_HOUR}:?%{MINUTE}(?::?%{SECOND})?%{ISO8601_TIMEZONE}?',
  DATESTAMP_RFC822: '%{DAY} %{MONTH} %{MONTHDAY} %{YEAR} %{TIME} %{TZ}',
  DATESTAMP_RFC2822: '%{DAY}, %{MONTHDAY} %{MONTH} %{YEAR} %{TIME} %{ISO8601_TIMEZONE}',
  DATESTAMP_OTHER: '%{DAY} %{MONTH} %{MONTHDAY} %{TIME} %{TZ} %{YEAR}',
  DATESTAMP_EVENTLOG: '%{YEAR}%{MONTHNUM2}%{MONTHDAY}%{HOUR}%{MINUTE}%{SECOND}',
  HTTPDATE: '%{MONTHDAY}/%{MONTH}/%{YEAR}:%{TIME} %{INT}',
  SYSLOGTIMESTAMP: '%{MONTH} +%{MONTHDAY} %{TIME}',
};

const JAVA_NAME = '[a-zA-Z$_][a-zA-Z$_0-9]*';

const JAVA = {
  JAVACLASS: raw`(?:${JAVA_NAME}\.)*${JAVA_NAME}`,
  JAVAFILE: '[A-Za-z0-9_. -]+',
  JAVALOGMESSAGE: '.*',
};

const REQUEST_LINE = '%{WORD:verb} %{NOTSPACE:request}(?: HTTP/%{NUMBER:httpversion})?|%{DATA:rawrequest}';

const LOGS = {
  PROG: raw`[!-Z\\^-~]+`,
  SYSLOGPROG: raw`%{PROG:program}(?:\[%{POSINT:pid}\])?`,
  SYSLOGHOST: '%{IPORHOST}',
  SYSLOGFACILITY: '<%{NONNEGINT:facility}.%{NONNEGINT:priority}>',
  SYSLOGBASE: '%{SYSLOGTIMESTAMP:timestamp} (?:%{SYSLOGFACILITY} )?%{SYSLOGHOST:logsource} %{SYSLOGPROG}:',
  HTTPDUSER: '%{EMAILADDRESS}|%{USER}',
  COMMONAPACHELOG: raw`%{IPORHOST:clientip} %{HTTPDUSER:ident} %{USER:auth} \[%{HTTPDATE:timestamp}\] "(?:${REQUEST_LINE})" %{NUMBER:response} (?:%{NUMBER:bytes}|-)`,
  COMBINEDAPACHELOG: '%{COMMONAPACHELOG} %{QS:referrer} %{QS:agent}',
};

/** The general-purpose patterns, under the names and with the fields that the server's have. */
export const GROK_PATTERNS: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...BASICS, ...NETWORK, ...DATES, ...JAVA, ...LOGS }),
);

/** The families of the server's patterns for particular products, which the engine lacks. */
export const LACKING_GROK_PATTERN =
  /^(BACULA|BRO_|CATALINA|CISCO|CRON|ELB_|EXIM_|HAPROXY|HTTPD|JAVA|MCOLLECTIVE|MONGO|NAGIOS|NETSCREEN|POSTGRESQL|RAILS|RCONTROLLER|REDIS|RPROCESSING|RT_FLOW|RUBY_|RUUID|S3_|SHOREWALL|SYSLOG|TOMCAT)/;
