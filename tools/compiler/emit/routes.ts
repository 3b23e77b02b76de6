import { declared, z, type Limits, type Plugin, type Route } from '#contract';
import {
	objectPaths,
	toJsonSchema,
	toWordPressSchema,
	type JsonSchema,
} from '../json-schema';
import { callable } from '../handlers';
import { NOTICE } from './php';

export const pathFields = ( route: Route ): string[] =>
	[ ...route.path.matchAll( /\{(\w+)\}/g ) ].map( ( match ) => match[ 1 ]! );

export const statusOf = ( route: Route ): number =>
	route.status ?? ( route.output ? 200 : 204 );

/** `requests` is a number, or the name of the setting that holds it. */
export function rateOf( { rate }: Limits ) {
	if ( ! rate ) {
		return null;
	}
	const { requests } = rate;

	return {
		...rate,
		requests: typeof requests === 'number' ? requests : requests.name,
	};
}

function pattern( route: Route, input: JsonSchema ): string {
	return route.path.replace(
		/\{(\w+)\}/g,
		( _, name: string ) =>
			`(?P<${ name }>${ input.properties?.[ name ]?.type === 'integer' ? '\\d+' : '[^/]+' })`
	);
}

/** For OPTIONS and the REST index. Core must leave the values alone: it could not tell {} from []. */
function publishedArgs( {
	properties = {},
	required = [],
}: JsonSchema ): object {
	return Object.fromEntries(
		Object.entries( properties ).map( ( [ name, schema ] ) => [
			name,
			{
				...schema,
				required: required.includes( name ),
				sanitize_callback: null,
			},
		] )
	);
}

/** `handlers` has, by route, the generated methods that stand in for the declared ones. */
export function routeTable(
	contract: Plugin,
	handlers = new Map< string, string >()
): object {
	// WordPress takes the first pattern that matches, so `/things/count` must come before `/things/{key}`.
	const routes = declared( contract, 'route' ).sort(
		( a, b ) => pathFields( a ).length - pathFields( b ).length
	);

	return Object.fromEntries(
		routes.map( ( route ) => {
			const input = toWordPressSchema( route.input ?? z.object( {} ) );

			return [
				route.id,
				{
					method: route.method,
					pattern: pattern( route, input ),
					access: route.access,
					status: statusOf( route ),
					body_bytes: route.limits.bodyBytes,
					inflated_bytes:
						route.limits.inflatedBytes ?? route.limits.bodyBytes,
					raw_body: !! route.rawBody,
					depth: route.limits.depth,
					rate: rateOf( route.limits ),
					handler: callable(
						contract,
						handlers.get( route.id ) ?? route.handler
					),
					input,
					args: publishedArgs( input ),
					objects: route.output
						? objectPaths( toJsonSchema( route.output, 'output' ) )
						: [],
				},
			];
		} )
	);
}

/** The contract's types with just each route's address, so that no front end has to bundle Zod. */
export function clientTable( contract: Plugin ): string {
	const entries = declared( contract, 'route' ).map(
		( { id, method, path, paged } ) =>
			`\t${ id }: ${ JSON.stringify( { method, path: `/${ contract.restNamespace }${ path }`, paged } ) },\n`
	);
	const types = Object.entries( contract.declarations )
		.filter( ( [ , value ] ) => value instanceof z.ZodType )
		.map(
			( [ name ] ) =>
				`export type ${ name } = z.${ name.endsWith( 'Input' ) ? 'input' : 'output' }< typeof declarations.${ name } >;\n`
		);

	return `// ${ NOTICE }
import type { ApiOf, z } from '#contract';
import type * as declarations from '../../contract/declarations';

export type Api = ApiOf< typeof declarations >;
${ types.join( '' ) }
export const routes = {\n${ entries.join( '' ) }} as const;
`;
}
