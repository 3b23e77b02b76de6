import { createHash } from 'node:crypto';
import { declared, type Plugin, type Stored } from '#contract';
import { callable } from '../handlers';
import { toWordPressSchema } from '../json-schema';
import { translated, type Code } from './php';
import { schema } from './schema';

/** All that activation makes and uninstalling removes. */
export function footprint( contract: Plugin ): object {
	const storedIn = ( place: Stored[ 'in' ] ) =>
		declared( contract, 'stored' )
			.filter( ( value ) => value.in === place )
			.map( ( { name } ) => name );
	const steps = ( on: string ) =>
		declared( contract, 'step' )
			.filter( ( step ) => step.on === on )
			.map( ( { handler } ) => callable( contract, handler ) );

	return {
		options: [
			...declared( contract, 'setting' ).map( ( { name } ) => name ),
			...storedIn( 'option' ),
		],
		user_meta: storedIn( 'user meta' ),
		user_options: storedIn( 'user option' ),
		post_meta: storedIn( 'post meta' ),
		capabilities: Object.fromEntries(
			declared( contract, 'capability' ).map( ( { name, roles } ) => [
				name,
				roles,
			] )
		),
		roles: Object.fromEntries(
			declared( contract, 'role' ).map(
				( { name, label, capabilities } ) => [
					name,
					{ label, capabilities },
				]
			)
		),
		migrations: Object.fromEntries(
			declared( contract, 'migration' ).map( ( { version, handler } ) => [
				version,
				handler ? callable( contract, handler ) : null,
			] )
		),
		install: steps( 'install' ),
		uninstall: steps( 'uninstall' ),
	};
}

export function settings( contract: Plugin ): object {
	return Object.fromEntries(
		declared( contract, 'setting' ).map( ( setting ) => [
			setting.name,
			{
				schema: toWordPressSchema( setting.schema ),
				default: setting.default,
				autoload: setting.autoload ?? true,
				guard: setting.guard ?? false,
			},
		] )
	);
}

/** Kept apart from the settings, which may be read before WordPress can translate. */
export function settingLabels( contract: Plugin ): object {
	const say = ( text: string ) => translated( text, contract.slug );

	return Object.fromEntries(
		declared( contract, 'setting' ).map(
			( { name, group, label, help } ) => [
				name,
				{ group: say( group ), label: say( label ), help: say( help ) },
			]
		)
	);
}

/** The hints of `patterned()` fields, each with its translation. */
export function hints( contract: Plugin ): object {
	const schemas = [
		...declared( contract, 'route' ).map( ( { input } ) => input ),
		...declared( contract, 'setting' ).map( ( setting ) => setting.schema ),
	];
	const found: Record< string, Code > = {};
	const collect = ( node: unknown ) => {
		for ( const [ key, value ] of Object.entries(
			node && typeof node === 'object' ? node : {}
		) ) {
			if ( key === 'x-hint' ) {
				found[ value ] = translated( value, contract.slug );
			}
			collect( value );
		}
	};
	collect(
		schemas.map(
			( declaration ) => declaration && toWordPressSchema( declaration )
		)
	);

	return found;
}

export function postTypes( contract: Plugin ): object {
	return Object.fromEntries(
		declared( contract, 'postType' ).map(
			( { name, singular, plural, args } ) => [
				name,
				{
					labels: {
						name: translated( plural, contract.slug ),
						singular_name: translated( singular, contract.slug ),
					},
					...args,
				},
			]
		)
	);
}

/** What every request needs. */
export function manifest( contract: Plugin, version: string ): object {
	const jobs = Object.fromEntries(
		declared( contract, 'job' ).map( ( { hook, every, handler } ) => [
			hook,
			{ every, handler: callable( contract, handler ) },
		] )
	);
	const installed = JSON.stringify( [
		version,
		schema( contract ),
		footprint( contract ),
		settings( contract ),
		postTypes( contract ),
		jobs,
	] );

	return {
		slug: contract.slug,
		name: contract.name,
		version,
		prefix: contract.prefix,
		rest_namespace: contract.restNamespace,
		gate: `${ contract.name }\\${ contract.gate }`,
		schema_version: declared( contract, 'migration' ).length + 1,
		fingerprint: createHash( 'sha256' )
			.update( installed )
			.digest( 'hex' )
			.slice( 0, 16 ),
		tables: declared( contract, 'table' ).map( ( { name } ) => name ),
		post_types: declared( contract, 'postType' ).map(
			( { name } ) => name
		),
		jobs,
	};
}
