import { declared, ErrorReply, z, type Plugin, type Route } from '#contract';
import { toJsonSchema, type JsonSchema } from '../json-schema';
import { pathFields, statusOf } from './routes';

const asJson = ( schema: object ) => ( { 'application/json': { schema } } );

const PAGING_HEADERS = {
	'X-WP-Total': {
		description: 'Items on all pages.',
		schema: { type: 'integer' },
	},
	'X-WP-TotalPages': {
		description: 'Number of pages.',
		schema: { type: 'integer' },
	},
};

function operation( contract: Plugin, route: Route & { id: string } ): object {
	const rule = contract.access[ route.access ]!;
	const { properties = {}, required = [] } = toJsonSchema(
		route.input ?? z.object( {} ),
		'input'
	);
	const hasBody =
		! route.rawBody &&
		( route.method === 'POST' || route.method === 'PUT' );
	const parameters: object[] = Object.entries( rule.headers ?? {} ).map(
		( [ name, description ] ) => ( {
			name,
			in: 'header',
			description,
			required: true,
			schema: { type: 'string' },
		} )
	);
	const body: Record< string, JsonSchema > = {};

	for ( const [ name, schema ] of Object.entries( properties ) ) {
		if ( pathFields( route ).includes( name ) ) {
			parameters.push( { name, in: 'path', required: true, schema } );
		} else if ( hasBody ) {
			body[ name ] = schema;
		} else {
			parameters.push( {
				name,
				in: 'query',
				required: required.includes( name ),
				schema,
				...( schema.type === 'array' && { explode: false } ),
			} );
		}
	}
	const requiredInBody = required.filter( ( name ) => name in body );
	const success = {
		description: 'Success.',
		headers: route.paged && PAGING_HEADERS,
		content:
			route.output && asJson( toJsonSchema( route.output, 'output' ) ),
	};

	return {
		operationId: route.id,
		summary: route.summary,
		description: rule.summary,
		security: rule.credentials.map( ( name ) =>
			name === 'none' ? {} : { [ name ]: [] }
		),
		parameters,
		requestBody: Object.keys( body ).length
			? {
					required: requiredInBody.length > 0,
					content: asJson( {
						type: 'object',
						properties: body,
						required: requiredInBody,
					} ),
				}
			: route.rawBody && {
					required: true,
					content: { [ route.rawBody ]: {} },
				},
		responses: {
			...Object.fromEntries(
				[ statusOf( route ), ...( route.otherStatuses ?? [] ) ].map(
					( status ) => [
						status,
						status === 304
							? { description: 'Not modified.' }
							: success,
					]
				)
			),
			default: {
				description: 'An error.',
				content: asJson(
					route.error
						? toJsonSchema( route.error, 'output' )
						: { $ref: '#/components/schemas/Error' }
				),
			},
		},
		'x-limits': route.limits,
	};
}

export function openApi( contract: Plugin, version: string ): string {
	const paths: Record< string, Record< string, object > > = {};
	for ( const route of declared( contract, 'route' ) ) {
		( paths[ route.path ] ??= {} )[ route.method.toLowerCase() ] =
			operation( contract, route );
	}

	return JSON.stringify( {
		openapi: '3.1.0',
		info: {
			title: contract.name,
			version,
			license: {
				name: 'GPL-2.0-or-later',
				identifier: 'GPL-2.0-or-later',
			},
		},
		servers: [ { url: `/wp-json/${ contract.restNamespace }` } ],
		paths,
		components: {
			securitySchemes: contract.credentials,
			schemas: { Error: toJsonSchema( ErrorReply, 'output' ) },
		},
	} );
}
