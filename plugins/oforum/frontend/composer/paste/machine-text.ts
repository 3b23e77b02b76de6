/** Tells a line of code, a log or a shell command from a line that was written for people. */

const COMMANDS =
	'sudo|apt|apt-get|brew|yum|dnf|npm|npx|yarn|pnpm|pip3?|gem|cargo|composer|git|docker|kubectl|wp|curl|wget|ssh|scp|cd|ls|rm|cp|mv|mkdir|chmod|chown|echo|grep|sed|awk|tar|systemctl|python3?|node|php|mysql|adb|flutter';

/** What gives a line away wherever it starts. */
const ANYWHERE = [
	// An open or closed block, a continued line, the end of a statement.
	/(?:[{[(]|\s\\|^\s*[}\])]+[,;]?|[)\]'"}];|^\s*\S+(?: \S+)?;)\s*$/,
	// An assignment, a call.
	/^\s*[$@]?[\w.[\]'"-]+\s*(?:[-+*/|:?.]?=)\s*\S/,
	/^\s*[$\w.:>-]+\(.*\)[;,:]?\s*$/,
	// A key of YAML or JSON.
	/^\s*(?:[a-z_][\w.-]*|"[^"]*"|'[^']*'):(?:\s|$)/,
	/\S ?[=!]== ?[^=\s]|&&|\|\||\w::\w|\$\w+->|\) => |\$[{(]/,
];

/** What gives it away only outside a list, whose item may well be a command or start with a date. */
const AT_THE_START = [
	new RegExp( `^\\s*(?:${ COMMANDS }) \\S` ),
	/^\s*(?:[$%❯➜] |\.{0,2}\/[\w.]|#!|\/\/|\/\*|\*\/|\*$|<\?|<!DOCTYPE|@@ |\+\+\+ |--- \S|-- \S|>>> |[A-Z]:\\|PS [A-Z]:|\w+@[\w.-]+[: ][~/])/,
	/^\s*(?:def|class|import|from|export|function|const|let|var|return|package|using|namespace|use|fn|func|pub|if|for|while)\b.*[(){}=;:'"]\s*$/,
	/^\s*(?:import [\w.]+$|from [\w.]+ import |#(?:include|define|if|endif|pragma)\b|(?:fi|done|esac|end|then|do|else)$)/,
	/^\s*(?:SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|FROM|WHERE|RUN|COPY|ENV|WORKDIR|CMD|GET|POST|PUT) \S/,
	// A command with a flag or a pipe.
	/^\s*[a-z][\w.-]*(?: [^\s,]+){0,4} (?:--?[a-zA-Z]|\| [a-z])/,
	// A log's time or level, a frame of a stack trace, a test run.
	/^\W{0,2}(?:\d{4}[-/]\d\d[-/]\d\d[ T]+\d|\d\d-\w{3}-\d{4} |\d\d:\d\d:\d\d|\w{3} [ \d]\d \d\d:\d\d|\s*\d+\.\d{6}\]|(?:\d+\.){3}\d+\s)/,
	/^\W{0,2}(?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL|FAIL|PASS|Traceback|PHP [A-Z]\w+(?: \w+)?:|[\w.\\]*(?:Error|Exception):|> \S+@\d|> Task :)/,
	/^\s*(?:at \S+ ?\(|at \S+:\d|#\d+ [/{[]|File ".*", line \d|\S+\.\w+:\d+[: ])/,
	// A section of a web server's settings.
	/^\s*<\/?[A-Z][a-z]\w*\b.*>\s*$/,
	// A table of a database's shell.
	/^\+-{2,}/,
];

/** A schedule of cron, and a tag in a comment. */
const ONLY_LIKE_A_LIST = /^(?:[\d*/,-]+ ){5}|^\s+\*\s+@\w/;

const LIST_MARKER = /^\s*(?:[-*+]|\d+[.)])\s+/;

export function isMachineLine( line: string ): boolean {
	// A sentence may mention code between backticks, and an address holds any signs.
	const words = line
		.slice( 0, 1000 )
		.replace( /`[^`]+`/g, 'Code' )
		.replace( /\]\([^()\s]*\)|https?:\/\/[^\s'"]+/g, 'Link' );

	return LIST_MARKER.test( words ) && ! ONLY_LIKE_A_LIST.test( words )
		? ANYWHERE.some( ( sign ) =>
				sign.test( words.replace( LIST_MARKER, '' ) )
			)
		: [ ONLY_LIKE_A_LIST, ...ANYWHERE, ...AT_THE_START ].some( ( sign ) =>
				sign.test( words )
			);
}
