/** What the runtime registers with WP-CLI. */
import { declared, z, type Mirror, type Plugin } from '#contract';
import { callable } from '../handlers';
import { toJsonSchema } from '../json-schema';
import { translatedLater } from './php';

const LIST_FLAGS = [
	{
		type: 'assoc',
		name: 'format',
		description: 'How to print it.',
		optional: true,
		default: 'table',
		options: [ 'table', 'json', 'csv', 'yaml', 'count' ],
	},
	{
		type: 'assoc',
		name: 'fields',
		description: 'The fields to print, with commas between them.',
		optional: true,
	},
];

export const commandsOf = ( contract: Plugin ) =>
	declared( contract, 'feature' ).flatMap( ( { commands = {} } ) =>
		Object.entries( commands )
	);

/** Each hand-written command's class and, if it is one method, that method. */
export function commandTable( contract: Plugin ): object {
	const entries = commandsOf( contract ).flatMap( ( [ words, handler ] ) =>
		typeof handler === 'string'
			? [
					[
						`${ contract.slug } ${ words }`,
						callable( contract, handler ),
					],
				]
			: []
	);

	return Object.fromEntries( entries );
}

export const requiredFields = ( route: Mirror[ 'route' ] ): string[] =>
	toJsonSchema( route.input ?? z.object( {} ), 'input' ).required ?? [];

function synopsis( command: Mirror ) {
	const { route, args = {}, flags = {}, switches = {}, prints } = command;
	const required = requiredFields( route );

	return [
		...Object.entries( args ).map( ( [ name, description ] ) => ( {
			type: 'positional',
			name,
			description,
		} ) ),
		...Object.entries( flags ).map( ( [ field, description ] ) => ( {
			type: 'assoc',
			name: field.replaceAll( '_', '-' ),
			description,
			optional: ! required.includes( field ),
		} ) ),
		...Object.entries( switches ).map( ( [ name, description ] ) => ( {
			type: 'flag',
			name,
			description,
			optional: true,
		} ) ),
		...( Array.isArray( prints ) ? LIST_FLAGS : [] ),
	];
}

function routeCommand( contract: Plugin, command: Mirror ): object {
	const { route, summary, args = {}, fixed = {}, before, prints } = command;
	const isList = Array.isArray( prints );

	return {
		route: Object.keys( contract.declarations ).find(
			( name ) => contract.declarations[ name ] === route
		),
		before: before ? callable( contract, before ) : null,
		run: command.run ? callable( contract, command.run ) : null,
		args: Object.keys( args ),
		fixed,
		columns: isList ? prints : [],
		success:
			typeof prints === 'string'
				? translatedLater( prints, contract.slug )
				: null,
		help: {
			shortdesc: summary ?? route.summary,
			synopsis: synopsis( command ),
		},
	};
}

export function routeCommandTable( contract: Plugin ): object {
	const entries = commandsOf( contract ).flatMap( ( [ words, command ] ) =>
		typeof command === 'string'
			? []
			: [
					[
						`${ contract.slug } ${ words }`,
						routeCommand( contract, command ),
					],
				]
	);

	return Object.fromEntries( entries );
}
