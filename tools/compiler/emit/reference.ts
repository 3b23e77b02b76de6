import {
	declared,
	DEFAULT_LIMITS,
	z,
	type Limits,
	type Plugin,
	type Route,
} from '#contract';
import { toJsonSchema } from '../json-schema';
import { LAYERS } from '../layers/places';
import type { PlacedFeature } from '../layers/verify-layers';
import { listenersOf, priorityOf } from './listeners';
import { NOTICE } from './php';
import { queuesOf } from './queues';
import { rateOf } from './routes';

const code = ( text: unknown ): string => `\`${ text }\``;

function section(
	title: string,
	head: string[],
	rows: string[][],
	intro = ''
): string {
	const line = ( cells: string[] ) =>
		`| ${ cells.map( ( cell ) => cell.replaceAll( '|', '\\|' ) ).join( ' | ' ) } |\n`;

	return rows.length
		? `\n## ${ title }\n\n${ intro && `${ intro }\n\n` }${ line( head ) }${ line( head.map( () => '---' ) ) }${ rows.map( line ).join( '' ) }`
		: '';
}

function fields( route: Route ): string {
	const { properties = {}, required = [] } = toJsonSchema(
		route.input ?? z.object( {} ),
		'input'
	);

	return Object.keys( properties )
		.map( ( name ) =>
			code( required.includes( name ) ? name : `${ name }?` )
		)
		.join( ', ' );
}

function limits( declaration: Limits ): string {
	const { bodyBytes, inflatedBytes, depth } = declaration;
	const rate = rateOf( declaration );
	const requests =
		typeof rate?.requests === 'string'
			? code( rate.requests )
			: rate?.requests;

	return [
		bodyBytes !== DEFAULT_LIMITS.bodyBytes && `${ bodyBytes / 1024 } kB`,
		inflatedBytes && `${ inflatedBytes / 1024 } kB unzipped`,
		depth !== DEFAULT_LIMITS.depth && `${ depth } levels`,
		rate && `${ requests } in ${ rate.seconds } s per ${ rate.per }`,
	]
		.filter( Boolean )
		.join( '; ' );
}

/** The reference page under docs/. */
export function reference( contract: Plugin, placed: PlacedFeature[] ): string {
	const routes = declared( contract, 'route' ).sort( ( a, b ) =>
		a.path.localeCompare( b.path, 'en' )
	);

	const features = declared( contract, 'feature' );
	const hooks = features.flatMap( ( { fires = {} } ) =>
		Object.entries( fires )
	);

	return [
		`<!-- ${ NOTICE } -->\n\n# ${ contract.name } reference\n`,
		'This page lists every route, setting, hook, job and table, for a developer to look up.\n',
		section(
			'Routes',
			[ 'Route', 'Name', 'Does', 'Access', 'Input', 'Limits' ],
			routes.map( ( route ) => [
				code( `${ route.method } ${ route.path }` ),
				code( route.id ),
				route.summary,
				route.access,
				fields( route ),
				limits( route.limits ),
			] ),
			`The base is ${ code( `/wp-json/${ contract.restNamespace }` ) }, or ${ code( `/?rest_route=/${ contract.restNamespace }` ) } with plain permalinks. ` +
				`A body may have ${ DEFAULT_LIMITS.bodyBytes / 1024 } kB and ${ DEFAULT_LIMITS.depth } levels of nesting unless its row says otherwise. ` +
				`A field with ${ code( '?' ) } is optional. The plugin's ${ code( 'generated/openapi.json' ) } has every field's type and bounds.`
		),
		section(
			'Access rules',
			[ 'Rule', 'Who gets in', 'Required headers' ],
			Object.entries( contract.access ).map( ( [ name, rule ] ) => [
				name,
				rule.summary,
				Object.keys( rule.headers ?? {} )
					.map( code )
					.join( ', ' ),
			] )
		),
		section(
			'Settings',
			[ 'Option', 'Default', 'Meaning' ],
			declared( contract, 'setting' ).map( ( setting ) => [
				code( setting.name ),
				code( JSON.stringify( setting.default ) ),
				`${ setting.label }. ${ setting.help }${ setting.guard ? ' A guard: changing it mails the administrator.' : '' }`,
			] )
		),
		section(
			'Hooks',
			[ 'Hook', 'Is', 'Arguments' ],
			hooks
				.sort( ( [ a ], [ b ] ) => a.localeCompare( b, 'en' ) )
				.map( ( [ name, { type, summary, args } ] ) => [
					`${ type === 'action' ? 'Action' : 'Filter' } ${ code( name ) }`,
					summary,
					Object.entries( args )
						.map( ( [ arg, meaning ] ) =>
							`${ code( `$${ arg }` ) } ${ meaning }`.trim()
						)
						.join( '<br>' ),
				] ),
			'Any other hook that the plugin fires is internal, and may change.'
		),
		section(
			'Listeners',
			[ 'Callback', 'Hook', 'Priority' ],
			listenersOf( contract )
				// The names of internal hooks are no promise, so neither are their listeners.
				.filter( ( listener ) =>
					listener.hooks.every(
						( hook ) =>
							! hook.startsWith( `${ contract.prefix }_` ) ||
							hooks.some( ( [ name ] ) => name === hook )
					)
				)
				.filter(
					( listener ) =>
						! listener.hooks[ 0 ]?.startsWith( 'contract_runtime_' )
				)
				.map( ( listener ) => [
					code( listener.name ),
					listener.hooks.map( code ).join( ', ' ),
					priorityOf( listener ),
				] ),
			`Each callback is a static method of ${ code( `${ contract.name }\\Listeners` ) }. Remove one, from ${ code( 'plugins_loaded' ) } on, with ` +
				`${ code( `remove_action( $hook, array( '${ contract.name }\\Listeners', $callback ), $priority )` ) }.`
		),
		section(
			'Scheduled jobs',
			[ 'Hook', 'Runs', 'Does' ],
			declared( contract, 'job' ).map( ( { hook, every, summary } ) => [
				code( hook ),
				every === 'minute' ? 'every minute' : every,
				summary,
			] )
		),
		section(
			'Queues',
			[ 'Queue', 'Holds' ],
			queuesOf( contract ).map( ( [ name, { label } ] ) => [
				code( name ),
				label,
			] )
		),
		section(
			'Post types',
			[ 'Post type', 'Meta key', 'Holds' ],
			declared( contract, 'postType' ).flatMap( ( { name, meta } ) =>
				Object.entries( meta ).map( ( [ key, summary ] ) => [
					code( name ),
					code( key ),
					summary,
				] )
			)
		),
		section(
			'Tables',
			[ 'Table', 'Holds', 'Columns' ],
			declared( contract, 'table' )
				.sort( ( a, b ) => a.name.localeCompare( b.name, 'en' ) )
				.map( ( { name, summary, columns } ) => [
					code( name ),
					summary,
					Object.keys( columns ).join( ', ' ),
				] ),
			"Each name follows the site's table prefix. Times are UTC."
		),
		section(
			'Other stored values',
			[ 'Name', 'Kept as', 'Holds' ],
			declared( contract, 'stored' ).map( ( value ) => [
				code( value.name ),
				value.in,
				value.summary,
			] )
		),
		section(
			'Features',
			[ 'Layer', 'Feature', 'Does', 'Needs' ],
			LAYERS.flatMap( ( layer ) =>
				placed
					.filter( ( each ) => each.layer === layer )
					.map( ( { name, summary, needs } ) => [
						layer,
						code( name ),
						summary,
						needs.join( ', ' ),
					] )
			),
			'These are internal, and may be regrouped. [The architecture](../architecture.md#layers) has the rules.'
		),
	].join( '' );
}
