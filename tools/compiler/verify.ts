import { declared, type Plugin } from '#contract';
import { argumentFor } from './emit/route-calls';
import { pathFields } from './emit/routes';
import { keysOf } from './emit/schema';
import { personalGroups } from './emit/privacy';
import type { PhpMethods } from './handlers';
import { toWordPressSchema } from './json-schema';

/** Older InnoDB row formats index 767 bytes of a column: 191 four-byte characters. */
const LONGEST_INDEXED = 191;

function repeated( what: string, names: string[] ): string[] {
	return names
		.filter( ( name, index ) => names.indexOf( name ) !== index )
		.map( ( name ) => `The ${ what } ${ name } is declared twice.` );
}

function* routeFaults( contract: Plugin ): Generator< string > {
	const routes = declared( contract, 'route' );
	yield* repeated(
		'route',
		routes.map(
			( { method, path } ) =>
				`${ method } ${ path.replace( /\{\w+\}/g, '{}' ) }`
		)
	);

	for ( const route of routes ) {
		if ( ! Object.hasOwn( contract.access, route.access ) ) {
			yield `${ route.id } needs one of these access rules: ${ Object.keys( contract.access ).join( ', ' ) }.`;
		}
		for ( const name of pathFields( route ).filter(
			( field ) => ! route.input?.shape[ field ]
		) ) {
			yield `${ route.id } has {${ name }} in its path, but not in its input.`;
		}
		try {
			if ( route.input ) {
				toWordPressSchema( route.input );
			}
		} catch ( error ) {
			yield `${ route.id }: ${ ( error as Error ).message }`;
		}
	}
}

function* handlerFaults(
	contract: Plugin,
	methods: PhpMethods
): Generator< string > {
	const users = ( [ 'route', 'job', 'migration', 'step' ] as const ).flatMap(
		( kind ) => declared( contract, kind )
	);

	for ( const { id, handler } of users ) {
		if ( handler && ! methods.has( handler ) ) {
			yield `${ id } names ${ handler }, which is not a public method in src/.`;
		}
	}
	for ( const route of declared( contract, 'route' ) ) {
		for ( const parameter of methods.get( route.handler )?.parameters ??
			[] ) {
			if (
				! parameter.hasDefault &&
				! argumentFor( contract, route, parameter )
			) {
				yield `${ route.handler } takes $${ parameter.name }, which is not in the input of ${ route.id }.`;
			}
		}
	}
	for ( const [ group, { source } ] of personalGroups( contract ) ) {
		if ( ! methods.has( `${ source }::export` ) ) {
			yield `The personal data ${ group } names ${ source }, which is not a Source in src/.`;
		}
	}
	yield* repeated(
		'group of personal data',
		personalGroups( contract ).map( ( [ group ] ) => group )
	);
	for ( const [ method, { isStatic } ] of methods ) {
		if (
			! isStatic &&
			/^(?!Runtime\\).*Routes::/.test( method ) &&
			! users.some( ( { handler } ) => handler === method )
		) {
			yield `${ method } is public, but no route in the contract names it.`;
		}
	}
}

function* storageFaults( contract: Plugin ): Generator< string > {
	const tables = declared( contract, 'table' );
	const settings = declared( contract, 'setting' );
	yield* repeated(
		'table',
		tables.map( ( { name } ) => name )
	);
	yield* repeated(
		'setting',
		settings.map( ( { name } ) => name )
	);

	for ( const table of tables ) {
		if ( ! table.name.startsWith( `${ contract.prefix }_` ) ) {
			yield `The table ${ table.name } must start with ${ contract.prefix }_.`;
		}
		const indexed = keysOf( table ).flatMap( ( { type, columns } ) =>
			type === 'FULLTEXT KEY' ? [] : columns
		);
		for ( const name of [ ...( table.primary ?? [ 'id' ] ), ...indexed ] ) {
			const type = table.columns[ name ]?.type;
			if ( ! type ) {
				yield `${ table.name } has a key on ${ name }, but no such column.`;
			} else if (
				type.endsWith( 'text' ) ||
				Number( /char\((\d+)/.exec( type )?.[ 1 ] ) > LONGEST_INDEXED
			) {
				yield `${ table.name }.${ name } is too long for a key: the limit is ${ LONGEST_INDEXED } characters.`;
			}
		}
	}
	for ( const setting of settings.filter(
		( { schema, default: value } ) => ! schema.safeParse( value ).success
	) ) {
		yield `The default of ${ setting.name } does not fit its schema.`;
	}
	const versions = declared( contract, 'migration' )
		.map( ( { version } ) => version )
		.sort( ( a, b ) => a - b );
	if ( versions.some( ( version, index ) => version !== index + 2 ) ) {
		yield `Migrations must be numbered 2, 3, 4 and so on, not ${ versions.join( ', ' ) }.`;
	}
}

/** What is wrong with a contract, in itself or beside the plugin's public PHP methods. */
export function faultsOf( contract: Plugin, methods: PhpMethods ): string[] {
	return [
		...routeFaults( contract ),
		...handlerFaults( contract, methods ),
		...storageFaults( contract ),
	];
}
