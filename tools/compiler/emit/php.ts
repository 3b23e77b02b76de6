/** PHP source to write as it is. */
export class Code {
	constructor( readonly source: string ) {}
}

export const quote = ( text: string ): string =>
	`'${ text.replace( /[\\']/g, '\\$&' ) }'`;

export const translated = ( text: string, domain: string ): Code =>
	new Code( `__( ${ quote( text ) }, ${ quote( domain ) } )` );

/** A function that gives the translation, for a file that may load before WordPress can translate. */
export const translatedLater = ( text: string, domain: string ): Code =>
	new Code( `static fn(): string => ${ translated( text, domain ).source }` );

export function toPhp( value: unknown, indent = '' ): string {
	if ( value instanceof Code ) {
		return value.source;
	}
	if ( typeof value === 'string' ) {
		return quote( value );
	}
	if ( value === null || typeof value !== 'object' ) {
		return String( value ?? null );
	}
	const inner = `${ indent }\t`;
	const items = Array.isArray( value )
		? value.map( ( item ) => toPhp( item, inner ) )
		: Object.entries( value )
				.filter( ( [ , item ] ) => item !== undefined )
				.map(
					( [ key, item ] ) =>
						`${ quote( key ) } => ${ toPhp( item, inner ) }`
				);

	return items.length
		? `array(\n${ items.map( ( item ) => `${ inner }${ item },\n` ).join( '' ) }${ indent })`
		: 'array()';
}

export const NOTICE =
	'Written by the build from the TypeScript source. Edits are lost.';

export const phpFile = ( body: string ): string =>
	`<?php\n// ${ NOTICE }\n\ndefined( 'ABSPATH' ) || exit;\n\n${ body }\n`;

/** A file that returns a value. Opcache keeps such a file's arrays ready, so loading it costs next to nothing. */
export const phpData = ( value: unknown ): string =>
	phpFile( `return ${ toPhp( value ) };` );

/** The runtime's classes that generated ones use. */
const RUNTIME_CLASSES = [
	'Deadline',
	'Failure',
	'Privacy\\Person',
	'Privacy\\PersonalData',
	'Privacy\\PersonalRowStore',
	'Privacy\\Source',
	'Rest\\Reply',
	'Services',
	'Settings',
	'Tables\\TableStore',
	'Time',
];

interface PhpClass {
	plugin: string;
	/** Below the plugin's namespace. */
	name: string;
	doc: string[];
	heritage?: string;
	/** Each is indented from its second line on. */
	members: string[];
}

export function phpClass( declaration: PhpClass ): string {
	const { plugin, name, doc, heritage, members } = declaration;
	const [ namespace, shortName ] = name.split( '\\' );
	const body = [
		shortName,
		heritage,
		`{\n\t${ members.join( '\n\n\t' ) }\n}`,
	]
		.filter( Boolean )
		.join( ' ' );
	const imports = RUNTIME_CLASSES.filter( ( path ) =>
		new RegExp( `[\\s(]${ path.split( '\\' ).pop() }\\b` ).test( body )
	).map( ( path ) => `use ${ plugin }\\Runtime\\${ path };\n` );

	return `<?php
// ${ NOTICE }

namespace ${ plugin }\\${ namespace };

${ imports.join( '' ) }
/**
${ doc.map( ( line ) => ` * ${ line }`.trimEnd() ).join( '\n' ) }
 */
final class ${ body }
`;
}
