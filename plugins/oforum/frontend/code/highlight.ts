import hljs from 'highlight.js/lib/common';
import apache from 'highlight.js/lib/languages/apache';
import dart from 'highlight.js/lib/languages/dart';
import dockerfile from 'highlight.js/lib/languages/dockerfile';
import nginx from 'highlight.js/lib/languages/nginx';
import powershell from 'highlight.js/lib/languages/powershell';
import { LANGUAGES } from './languages';

for ( const [ name, rules ] of Object.entries( {
	apache,
	dart,
	dockerfile,
	nginx,
	powershell,
} ) ) {
	hljs.registerLanguage( name, rules );
}
// As Visual Studio Code names them.
hljs.registerAliases( 'shellscript', { languageName: 'bash' } );
hljs.registerAliases( 'javascriptreact', { languageName: 'javascript' } );
hljs.registerAliases( 'typescriptreact', { languageName: 'typescript' } );

/** Longer code stays plain, so that no post can stall the page. Guessing tries each language in turn. */
const MAX_LENGTH = 20_000;
const MAX_LENGTH_TO_GUESS = 4_000;

const GUESSED = [
	'php',
	'javascript',
	'css',
	'xml',
	'json',
	'python',
	'bash',
	'sql',
	'java',
];

/** Below this score of highlight.js, a guess is as likely a log or a sentence. */
const SURE_ENOUGH = 5;

/** Null leaves the code as it is. */
export function highlighted( code: string, language: string ): string | null {
	if ( language ) {
		return code.length <= MAX_LENGTH && hljs.getLanguage( language )
			? hljs.highlight( code, { language } ).value
			: null;
	}
	const guess =
		code.length <= MAX_LENGTH_TO_GUESS
			? hljs.highlightAuto( code, GUESSED )
			: null;

	return guess && guess.relevance >= SURE_ENOUGH ? guess.value : null;
}

/** `js` is JavaScript. A language that is not known keeps the name that the writer gave it. */
export function nameOf( language: string ): string {
	const rules = hljs.getLanguage( language );
	const known = [ language.toLowerCase(), ...Object.keys( LANGUAGES ) ].find(
		( name ) =>
			rules && LANGUAGES[ name ] && hljs.getLanguage( name ) === rules
	);

	return known ? LANGUAGES[ known ]! : language;
}
