/** Translatable text: from a front end's TypeScript into PHP. */
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { GettextExtractor, JsExtractors } from 'gettext-extractor';
import { phpFile, quote } from '../compiler/emit/php';
import { ROOT } from '../shell/paths';

type Message = ReturnType< GettextExtractor[ 'getMessages' ] >[ number ];

const ARGUMENTS = {
	__: { text: 0 },
	_x: { text: 0, context: 1 },
	_n: { text: 0, textPlural: 1 },
	_nx: { text: 0, textPlural: 1, context: 3 },
};

/**
 * The extractor finds a comment only right before the call, not before a `return`, a property or a `sprintf()`
 * around it. This takes one from the lines above, if no other message comes between.
 */
function commentAbove( reference: string ): string[] {
	const [ , file = '', line ] = /^(.+):(\d+)$/.exec( reference )!;
	const above = readFileSync( file, 'utf8' )
		.split( '\n' )
		.slice( 0, Number( line ) - 1 )
		.slice( -4 )
		.join( '\n' );
	const [ , comment, between = '' ] =
		/.*(translators:[^\n]*?)(?: \*\/|$)(.*)/ms.exec( above ) ?? [];

	return comment && ! /\b_(_|x|nx?)\(/.test( between ) ? [ comment ] : [];
}

export function messagesIn( files: string[] ): Message[] {
	const extractor = new GettextExtractor();
	const comments = {
		otherLineLeading: true,
		sameLineLeading: true,
		regex: /^(translators:.*)$/i,
	};
	const parser = extractor.createJsParser(
		Object.entries( ARGUMENTS ).map( ( [ name, positions ] ) =>
			JsExtractors.callExpression( name, {
				arguments: positions,
				comments,
			} )
		)
	);
	files.forEach( ( file ) => parser.parseFile( relative( ROOT, file ) ) );

	return extractor.getMessages().map( ( message ) => ( {
		...message,
		comments: message.comments.length
			? message.comments
			: message.references.flatMap( commentAbove ),
	} ) );
}

/** How gettext catalogues key a message. */
export const keyOf = ( { context, text }: Message ): string =>
	context ? `${ context }\u0004${ text }` : text!;

/**
 * The same calls in PHP. Translation tools cannot read minified scripts, and WordPress.org leaves a
 * message out of the .mo file unless some PHP file has it.
 */
export function asPhp( messages: Message[], domain: string ): string {
	const calls = messages.map( ( { text, textPlural, context, comments } ) => {
		const name =
			`_${ textPlural ? 'n' : '' }${ context ? 'x' : '' }`.replace(
				/^_$/,
				'__'
			);
		const args = [
			quote( text! ),
			textPlural && `${ quote( textPlural ) }, 1`,
			context && quote( context ),
			quote( domain ),
		];

		return `${ comments[ 0 ] ? `/* ${ comments[ 0 ] } */\n` : '' }${ name }( ${ args.filter( Boolean ).join( ', ' ) } );`;
	} );

	return phpFile(
		`// For translation tools only; nothing loads this file.\n${ calls.join( '\n' ) }`
	);
}
